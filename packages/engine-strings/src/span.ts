// The spanning forest, where the gaps are the distances.
import type { Edges } from "@primlink/core";
import { climb, type Level, type Outcome } from "./levels.js";
import type { Run, Stretch } from "./run.js";

/** These strings search first, so that there is a forest to choose the hub in. */
const PILOTS = 8;
/** Where so many strings would search as far as the ceiling, it is less work to meet each pair once. */
const MOSTLY = 0.7;

/** The forest up to a ceiling, in gaps. `cores` are by item, and all 0 for plain single linkage. */
export async function span(
  run: Run,
  cores: Float64Array,
  ceiling: number,
  progress: Stretch,
): Promise<Edges> {
  const { arrays, kernels, pool } = run;
  for (let string = 0; string < pool.items.length; string++) arrays.cores[string] = cores[pool.items[string]];
  const offer = (a: number, b: number, gap: number) => {
    const height = Math.max(gap, cores[a], cores[b]);
    if (height <= ceiling) kernels.offerEdge(a, b, height);
  };
  joinBlanks(run, cores, offer);
  kernels.fold();
  await climb(run, { floor: 0, ceiling, progress }, pool.items.length, (level) => spanLevel(run, level));
  await joinGiants(run, ceiling, offer);
  for (const originals of [pool.items, pool.giants]) {
    for (const original of originals) {
      for (let copy = pool.nextCopies[original]; copy >= 0; copy = pool.nextCopies[copy])
        offer(original, copy, 0);
    }
  }
  return readForest(run);
}

/** The strings that the hub's group holds at the floor have no need to search. */
async function spanLevel(run: Run, { floor, ceiling, progress }: Level): Promise<Outcome> {
  const { arrays, kernels, constants } = run;
  let hub = 0;
  const settle = (height: number) => {
    if (arrays.edgeCount[0] > 0) kernels.fold();
    hub = kernels.findHub();
    kernels.survey(hub, height);
    return run.select((string) => arrays.reaches[string] > height);
  };
  const onFull = () => {
    kernels.fold();
    kernels.survey(hub, floor);
  };
  const stage = { goal: "forest", floor, ceiling, onFull } as const;
  let open = settle(floor);
  if (open.length > 0.95 * constants.count) {
    const pilots = open.filter((_, index) => index % Math.ceil(open.length / PILOTS) === 0);
    await run.search({ ...stage, queries: pilots, isOneWay: false, progress: [progress[0], progress[0]] });
    open = settle(floor);
  }
  const isOneWay =
    open.filter((string) => arrays.reaches[string] > ceiling).length > MOSTLY * constants.count;
  const queries = isOneWay ? oneSideOf(run) : open;
  const seconds = await run.search({ ...stage, queries, isOneWay, progress });
  return { secondsEach: seconds / Math.max(open.length, 1), left: settle(ceiling).length };
}

/** The strings that search where each pair is met once: the lesser side of a split, or else all. */
export function oneSideOf(run: Run): Int32Array {
  const { size, count, split, laterShelf } = run.constants;
  const first = run.pool.shelfStarts[laterShelf];
  return run.select((string) => split === size || string < first === 2 * first < count);
}

type Offer = (a: number, b: number, gap: number) => void;

/** A blank is as far from one item as from another, so it needs only the item of least core; and they, that blank. */
function joinBlanks(
  { geometry: { gapToEmpty = 0 }, pool: { blanks } }: Run,
  cores: Float64Array,
  offer: Offer,
): void {
  if (blanks.length === 0) return;
  const lesser = (a: number, b: number) =>
    Math.max(cores[b], gapToEmpty) < Math.max(cores[a], gapToEmpty) ? b : a;
  const [blank, least] = [blanks.reduce(lesser), Array.from(cores.keys()).reduce(lesser)];
  for (const item of cores.keys()) if (item !== blank) offer(blank, item, gapToEmpty);
  for (const item of blanks) if (item !== least) offer(least, item, gapToEmpty);
}

async function joinGiants(run: Run, ceiling: number, offer: Offer): Promise<void> {
  const { kernels, geometry, pool } = run;
  for (const [index, giant] of pool.giants.entries()) {
    for (const other of [...pool.giants.slice(0, index), ...pool.items]) {
      const limit = Math.min(ceiling, kernels.joinHeight(giant, other));
      const gap = geometry.gapOf(giant, other, limit);
      if (gap <= limit) offer(giant, other, gap);
      const pause = run.pause();
      if (pause) await pause;
    }
  }
}

export function readForest({ arrays: { edges, edgeCount, forestCount }, kernels }: Run): Edges {
  if (edgeCount[0] > 0) kernels.fold();
  const [count] = forestCount;
  const ends = new Int32Array(edges.buffer, edges.byteOffset, 4 * count);
  const forest = { from: new Int32Array(count), to: new Int32Array(count), heights: new Float64Array(count) };
  for (let e = 0; e < count; e++) {
    forest.heights[e] = edges[2 * e];
    forest.to[e] = ends[4 * e + 2];
    forest.from[e] = ends[4 * e + 3];
  }
  return forest;
}
