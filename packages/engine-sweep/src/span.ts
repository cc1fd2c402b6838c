import type { Cores, SpanningTree } from "@primlink/core";
import { hashBands } from "./codes/bands.js";
import { raiseToCores } from "./cores/cores.js";
import { markSettled } from "./cores/settled.js";
import { linkCopies } from "./duplicates.js";
import { linkPieces } from "./forest.js";
import { finish } from "./last-stage.js";
import type { Run } from "./run.js";
import { linkCells, roughOut } from "./stages.js";
import type { Subject } from "./subject.js";
import { countPairs } from "./tiles.js";

/** The share of the progress that the stages before the last take. */
const ROUGH_SHARE = 0.06;

/** The minimum spanning tree, or under a ceiling the forest. With `ranks`, it first finds the cores. */
export async function span(run: Run, stored: Subject, given: Cores | undefined): Promise<SpanningTree> {
  const subject = { ...stored, banding: await hashBands(run, stored.distinct) };
  const { from, to, edgeCount } = run.arrays;
  let cores = given?.heights;
  const distance = (a: number, b: number) =>
    cores ? Math.max(cores[a], cores[b], subject.distance(a, b)) : subject.distance(a, b);
  const reachable = { ...subject, distance };

  linkCopies(run);
  const stages = await roughOut(run, subject, ROUGH_SHARE, subject.rows.sharpen);
  const hasCells = await subject.rows.divide?.(countPairs(run.constants, subject.distinct));
  let isAcrossDone = false;
  if (run.constants.ranks > 0) {
    ({ cores, isAcrossDone } = await raiseToCores(run, subject, hasCells === true));
    await markSettled(run, reachable, cores);
  } else if (hasCells && run.constants.split === run.constants.size) await linkCells(run, subject);
  await finish(run, reachable, stages, isAcrossDone);
  if (run.constants.ceiling === Infinity) await linkPieces(run);
  const edges = { from: from.slice(0, edgeCount[0]), to: to.slice(0, edgeCount[0]) };
  const heights = run.constants.codeBits > 0 ? await measureOncePerGap(run, reachable) : undefined;
  return { ...edges, ...(heights && { heights }), ...(run.constants.ranks > 0 && { cores }) };
}

/** The heights of the edges. Those of codes depend only on their gaps, which are exact, and few. */
async function measureOncePerGap(run: Run, { distance }: Subject): Promise<Float64Array> {
  const { from, to, highs, edgeCount } = run.arrays;
  const heights = new Float64Array(edgeCount[0]);
  const known = new Map<number, number>();
  await run.each(heights.length, 256, (edge) => {
    heights[edge] = known.get(highs[edge]) ?? distance(from[edge], to[edge]);
    known.set(highs[edge], heights[edge]);
  });
  return heights;
}
