import { restart } from "../forest.js";
import { findNearest } from "../nearest.js";
import { listNeighbours } from "../neighbours.js";
import type { Run } from "../run.js";
import { roughOut } from "../stages.js";
import type { Subject } from "../subject.js";
import { findCoresByRows, type TakeCore } from "./by-rows.js";

/** The share of the progress that is done once the cores are known. */
const FOUND = 0.5;

/**
 * Finds the cores, and a good tree of the mutual reachability to go on from. The edges to the nearest neighbours are
 * most of the best one, and the tree so far links what they leave apart. Without those edges it is roughed out again.
 */
export async function raiseToCores(run: Run, subject: Subject): Promise<Float64Array> {
  const { from, to, lows, highs, edgeCount, coreGaps } = run.arrays;
  const { size, ceiling, goesByRows } = run.constants;
  const columns = [from, to, lows, highs];
  const tree = columns.map((column) => column.slice(0, edgeCount[0]));

  const [gaps, cores] = [0, 1].map(() => new Float64Array(size).fill(Infinity));
  await (goesByRows ? findCoresByRows : findCoresByHeaps)(run, subject, FOUND, (item, gap, height) => {
    // Beyond the ceiling a list may lack some.
    if (gap >= ceiling) return;
    gaps[item] = gap;
    cores[item] = height;
  });
  coreGaps.set(gaps);

  for (const [index, column] of columns.entries()) column.set(tree[index], edgeCount[0]);
  edgeCount[0] += tree[0].length;
  await run.each(edgeCount[0], 2 ** 16, (edge) => {
    const core = Math.max(coreGaps[from[edge]], coreGaps[to[edge]]);
    lows[edge] = Math.max(lows[edge], core);
    highs[edge] = Math.max(highs[edge], core);
  });
  if (goesByRows) await roughOut(run, subject, FOUND + 0.05);
  else await restart(run);
  return cores;
}

async function findCoresByHeaps(run: Run, subject: Subject, end: number, take: TakeCore): Promise<void> {
  await findNearest(run, subject, end);
  await listNeighbours(run, subject, (item, neighbours) => {
    const furthest = neighbours[run.constants.ranks - 1];
    if (furthest) take(item, furthest.gap, subject.distance(item, furthest.item));
  });
}
