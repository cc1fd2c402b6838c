// Most pairs lie across cells, and one sweep of those serves both the cores and the tree. The nearest within its own cell
// give each item an upper bound on its core, and under those cores any tree joins two items no lower than the best does.
// So a pair that is not below its join height there is neither among the nearest of either end, nor in the best tree.
import { blocksAcrossCells } from "../blocks.js";
import { addEdges, raiseEdges, type SavedEdges, saveEdges } from "../edges.js";
import { restart } from "../forest.js";
import type { Run } from "../run.js";
import { EXACT_TREE, sweepBlocks } from "../tiles.js";

class NoRoom extends Error {}

/** Adds to the edges in hand all the pairs across cells that may matter, and returns those; nothing if they do not fit. */
export async function sweepAcrossCells(
  run: Run,
  tree: SavedEdges,
  pairs: number,
  end: number,
): Promise<SavedEdges | undefined> {
  const { edgeCount, limits, attachedTo } = run.arrays;
  const within = saveEdges(run);
  addEdges(run, tree);
  await raiseEdges(run, limits);
  await restart(run);
  // The edges of this tree are not kept, so they must not pass for known.
  attachedTo.fill(-1);
  edgeCount[0] = 0;
  addEdges(run, within);
  run.kernels.deal(1, 0);
  try {
    const thin = () => Promise.reject(new NoRoom());
    await sweepBlocks(run, { goal: EXACT_TREE, blocks: blocksAcrossCells(run), pairs, end, thin });
    return saveEdges(run, within[0].length);
  } catch (error) {
    if (!(error instanceof NoRoom)) throw error;
    edgeCount[0] = within[0].length;
    return undefined;
  }
}
