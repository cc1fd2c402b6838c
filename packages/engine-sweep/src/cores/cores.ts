import { blocksAcrossCells, findCells } from "../blocks.js";
import { addEdges, raiseEdges, type SavedEdges, saveEdges } from "../edges.js";
import { keepContenders, restart } from "../forest.js";
import { dealAtRandom, Nearest } from "../nearest.js";
import { listNeighbours } from "../neighbours.js";
import type { Run } from "../run.js";
import { roughOut } from "../stages.js";
import type { Subject } from "../subject.js";
import { countPairs } from "../tiles.js";
import { sweepAcrossCells } from "./across-cells.js";
import { findCoresByRows, type TakeCore } from "./by-rows.js";

/** The share of the progress that is done once the cores are known, and where that has swept across cells for the tree too. */
const [FOUND, FOUND_ACROSS] = [0.5, 0.85];

/**
 * Finds the cores, and a good tree of the mutual reachability to go on from. The edges to the nearest neighbours are
 * most of the best one, and the tree so far links what they leave apart. Without those edges it is roughed out again.
 */
export async function raiseToCores(
  run: Run,
  subject: Subject,
  hasCells: boolean,
): Promise<{ cores: Float64Array; isAcrossDone: boolean }> {
  const { originals, copyCounts, coreGaps } = run.arrays;
  const { size, ceiling, goesByRows } = run.constants;
  const tree = saveEdges(run);
  for (let item = 0; item < size; item++) copyCounts[originals[item]]++;
  const [gaps, cores] = [0, 1].map(() => new Float64Array(size).fill(Infinity));
  const take: TakeCore = (item, gap, height) => {
    // Beyond the ceiling a list may lack some.
    if (gap >= ceiling) return;
    gaps[item] = gap;
    cores[item] = height;
  };
  let across: SavedEdges | undefined;
  if (goesByRows) await findCoresByRows(run, subject, FOUND, take);
  // Under a ceiling, most pairs across cells need no look at all.
  else
    across = await findCoresByHeaps(run, subject, hasCells && ceiling === Infinity ? tree : undefined, take);
  coreGaps.set(gaps);

  addEdges(run, tree);
  await raiseEdges(run, coreGaps);
  if (goesByRows) await roughOut(run, subject, FOUND + 0.05);
  else await restart(run);
  if (across) {
    addEdges(run, across);
    await raiseEdges(run, coreGaps);
    await keepContenders(run);
  }
  return { cores, isAcrossDone: across !== undefined };
}

/** Given the tree so far, it goes by cells, and returns the pairs across them that the best tree may need. */
async function findCoresByHeaps(
  run: Run,
  subject: Subject,
  tree: SavedEdges | undefined,
  take: TakeCore,
): Promise<SavedEdges | undefined> {
  const nearest = new Nearest(run, subject);
  const pairs = countPairs(run.constants, subject.distinct);
  await nearest.search(tree ? FOUND / 2 : FOUND, tree && (() => findCells(run)));
  const across = tree && (await sweepAcrossCells(run, tree, pairs, FOUND_ACROSS));
  if (tree && !across) {
    dealAtRandom(run);
    await nearest.meet(blocksAcrossCells(run), pairs, FOUND_ACROSS);
  }
  await nearest.finish(true);
  await listNeighbours(run, subject, (item, neighbours) => {
    const furthest = neighbours[run.constants.ranks - 1];
    if (furthest) take(item, furthest.gap, subject.distance(item, furthest.item));
  });
  return across;
}
