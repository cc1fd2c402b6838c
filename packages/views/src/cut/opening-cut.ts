import type { CutOptions, Dendrogram, DendrogramData } from "@primlink/core";
import { bestLevel, type Truth } from "@primlink/export-levels";
import { heightOfCut } from "../clusters/levels.js";

/** A cut by height that leaves more clusters than this is confetti. */
const MOST_CLUSTERS = 50;

/** The cut that a tree is first shown with: the best by the known groups, or one that parts its largest branches. */
export function openingCut(tree: Dendrogram, levels: Float64Array, truth?: Truth): CutOptions {
  const best = truth && bestLevel(tree, truth);
  if (best) return { height: best.rounded };
  if (tree.maxHeight !== undefined) return { height: tree.maxHeight };
  const runtSizes = tree.runtSizes();
  const leastOfLargest = (count: number) =>
    runtSizes.subarray(0, count).findLast((size) => size > 1 && count * size >= runtSizes[0]);
  const minSize = leastOfLargest(3);
  const height = heightOfCut(tree, levels, minSize ? { minSize } : { k: Math.min(2, tree.size) });
  const isConfetti = tree.heights.filter((other) => other > height).length > MOST_CLUSTERS;
  return minSize && isConfetti ? { minSize: leastOfLargest(8) } : { height };
}

/** The cut of one tree, if it still makes sense on the tree that replaces it. A height does only on the same scale. */
export function carryCut(cut: CutOptions, from: DendrogramData, to: DendrogramData): CutOptions | undefined {
  if (to.heights.length !== from.heights.length) return undefined;
  const isSameScale = to.heights.every((height, position) => height === from.heights[position]);
  return cut.height === undefined || isSameScale ? cut : undefined;
}
