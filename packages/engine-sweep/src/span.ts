import type { Cores, SpanningTree } from "@primlink/core";
import { hashBands } from "./codes/bands.js";
import { linkCopies } from "./duplicates.js";
import { restart } from "./forest.js";
import { finish } from "./last-stage.js";
import { findNearest } from "./nearest.js";
import { listNeighbours } from "./neighbours.js";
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
  const stages = await roughOut(run, subject, ROUGH_SHARE);
  const hasCells = await subject.rows.divide?.(countPairs(run.constants, subject.distinct));
  if (run.constants.ranks > 0) cores = await raiseToCores(run, subject);
  else if (hasCells && run.constants.split === run.constants.size) await linkCells(run, subject);
  if (cores && run.constants.ranks > 0) await markSettled(run, reachable, cores);
  await finish(run, reachable, stages);
  const edges = { from: from.slice(0, edgeCount[0]), to: to.slice(0, edgeCount[0]) };
  const heights = run.constants.codeBits > 0 ? await measureOncePerGap(run, reachable) : undefined;
  return { ...edges, ...(heights && { heights }), ...(run.constants.ranks > 0 && { cores }) };
}

/**
 * No edge at an item is below its core. So if it hangs from the tree at that height, and all the items before it are
 * linked no higher, then no pair with one of those can do better. That holds for most items outside the dense regions.
 */
function markSettled(run: Run, { distance }: Subject, cores: Float64Array): Promise<void> {
  const { order, attachedTo, maxima, coreGaps, isSettled } = run.arrays;
  let highest = 0;
  return run.each(order.length, 256, (position) => {
    const [item, parent] = [order[position], attachedTo[position]];
    if (parent !== item && highest <= coreGaps[item] && distance(parent, item) === cores[item])
      isSettled[item] = 1;
    if (position > 0) highest = Math.max(highest, maxima[position]);
  });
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

/**
 * Finds the cores, and a good tree of the mutual reachability to go on from: the edges to the nearest neighbours
 * are most of the best one, and the tree so far links what they leave apart.
 */
async function raiseToCores(run: Run, subject: Subject): Promise<Float64Array> {
  const { from, to, lows, highs, edgeCount, coreGaps } = run.arrays;
  const { size, ranks, ceiling } = run.constants;
  const columns = [from, to, lows, highs];
  const tree = columns.map((column) => column.slice(0, edgeCount[0]));

  await findNearest(run, subject, 0.5);
  const cores = new Float64Array(size);
  await listNeighbours(run, subject, (item, neighbours) => {
    const furthest = neighbours[ranks - 1];
    // Beyond the ceiling the list may lack some.
    const isKnown = furthest !== undefined && furthest.gap < ceiling;
    coreGaps[item] = isKnown ? furthest.gap : Infinity;
    cores[item] = isKnown ? subject.distance(item, furthest.item) : Infinity;
  });

  for (const [index, column] of columns.entries()) column.set(tree[index], edgeCount[0]);
  edgeCount[0] += tree[0].length;
  await run.each(edgeCount[0], 2 ** 16, (edge) => {
    const core = Math.max(coreGaps[from[edge]], coreGaps[to[edge]]);
    lows[edge] = Math.max(lows[edge], core);
    highs[edge] = Math.max(highs[edge], core);
  });
  await restart(run);
  return cores;
}
