// The forest under a ceiling, where the gaps are only a bound below the distances, as one part of a sum is. The
// kernels find the pairs of strings that are near enough, and the calling thread measures their items.
import { checkDistance, type Problem, type SpanningTree } from "@primlink/core";
import { copiesOf } from "./pool.js";
import type { Run, Stretch } from "./run.js";
import { oneSideOf, readForest } from "./span.js";

/** Takes an item and some others whose strings are near enough to its own. */
type Visit = (item: number, others: readonly number[]) => void;

export async function spanCandidates(run: Run, problem: Problem, widest: number): Promise<SpanningTree> {
  const { kernels, context } = run;
  const { dissimilarity, minSamples, maxHeight = Infinity } = problem;
  const { size, split } = run.constants;
  const measure = (a: number, b: number) =>
    checkDistance(dissimilarity.distance(a, b), a, b, context.describe);
  const found = minSamples ? await findCores(run, measure, maxHeight, widest) : undefined;
  const cores = found ?? problem.cores?.heights ?? new Float64Array(size);

  // No edge of an item is below its core. So among items that hang from one other at their cores, no edge is needed.
  const anchors = new Int32Array(size).map((_, item) => item);
  const join = (a: number, b: number) => {
    const least = Math.max(cores[a], cores[b]);
    const height = least > maxHeight ? least : Math.max(least, measure(a, b));
    if (height <= maxHeight) kernels.offerEdge(a, b, height);
    return height;
  };
  const joinAll: Visit = (item, others) => {
    for (const other of others) if (split === size || item < split !== other < split) join(item, other);
  };
  for (const group of listGroups(run, widest)) {
    if (split < size && group !== run.pool.blanks) continue;
    const anchor = group.reduce((a, b) => (cores[b] < cores[a] ? b : a));
    for (const item of group)
      if (item !== anchor && join(anchor, item) === cores[item]) anchors[item] = anchor;
    const earlier = group.filter((item) => anchors[item] === anchor);
    for (const item of group) {
      if (anchors[item] === anchor) continue;
      joinAll(item, earlier);
      earlier.push(item);
      await run.pause();
    }
  }
  await visitPairs(run, widest, [found ? 0.5 : 0, 1], joinAll);
  return { ...readForest(run), cores: found };
}

async function findCores(
  run: Run,
  measure: (a: number, b: number) => number,
  maxHeight: number,
  widest: number,
): Promise<Float64Array> {
  const { kernels, constants } = run;
  const offer = (item: number, other: number, height: number) => {
    if (height <= maxHeight) kernels.offerNeighbour(item, other, height);
  };
  for (let item = 0; item < constants.size; item++) offer(item, item, 0);
  for (const group of listGroups(run, widest)) {
    for (const item of group) {
      for (let at = 0; at < group.length && kernels.lastHeight(item) > 0; at++) {
        if (group[at] !== item) offer(item, group[at], measure(item, group[at]));
      }
      const pause = run.pause();
      if (pause) await pause;
    }
  }
  await visitPairs(run, widest, [0, 0.5], (item, others) => {
    for (const other of others) {
      const height = measure(item, other);
      offer(item, other, height);
      offer(other, item, height);
    }
  });
  return new Float64Array(constants.size).map((_, item) => kernels.lastHeight(item));
}

function hasNearBlanks({ geometry: { gapToEmpty = Infinity }, pool }: Run, widest: number): boolean {
  return pool.blanks.length > 0 && gapToEmpty <= widest;
}

/** The groups of several items with one string. */
function* listGroups(run: Run, widest: number): Generator<readonly number[]> {
  const { pool } = run;
  if (hasNearBlanks(run, widest)) yield pool.blanks;
  for (const originals of [pool.items, pool.giants]) {
    for (const original of originals) if (pool.nextCopies[original] >= 0) yield copiesOf(pool, original);
  }
}

/** Visits once each pair of items whose strings differ, but are within a gap. */
async function visitPairs(run: Run, widest: number, progress: Stretch, visit: Visit): Promise<void> {
  const { arrays, geometry, pool } = run;
  const { pairs, pairCount } = arrays;
  let steps = 0;
  const visitGroups = async (original: number, others: readonly number[]) => {
    for (let item = original; item >= 0; item = pool.nextCopies[item]) {
      visit(item, others);
      steps += others.length;
      if (steps < 256) continue;
      steps = 0;
      await run.pause();
    }
  };
  const onFull = async () => {
    for (let pair = 0; pair < pairCount[0]; pair++)
      await visitGroups(pairs[2 * pair], copiesOf(pool, pairs[2 * pair + 1]));
    pairCount[0] = 0;
  };
  const queries = oneSideOf(run);
  await run.search({ goal: "pairs", queries, floor: -1, ceiling: widest, isOneWay: true, progress, onFull });
  await onFull();
  const originals = [...pool.giants, ...pool.items];
  for (const [index, giant] of pool.giants.entries()) {
    for (const other of originals.slice(index + 1)) {
      if (geometry.gapOf(giant, other, widest) <= widest) await visitGroups(giant, copiesOf(pool, other));
    }
    await run.pause();
  }
  if (hasNearBlanks(run, widest)) for (const original of originals) await visitGroups(original, pool.blanks);
}
