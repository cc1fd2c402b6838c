import type { CutOptions, Dendrogram } from "@primlink/core";
import { heightOfCut } from "./levels.js";

/** A cut by height that leaves more clusters than this is confetti. */
const MOST_CLUSTERS = 100;

/** The cut that a tree is first shown with: one that parts its few most substantial branches. */
export function openingCut(tree: Dendrogram, levels: Float64Array): CutOptions {
  const runtSizes = tree.runtSizes();
  const leastOfLargest = (count: number) =>
    runtSizes.subarray(0, count).findLast((size) => size > 1 && count * size >= runtSizes[0]);
  const minSize = leastOfLargest(3);
  const height = heightOfCut(tree, levels, minSize ? { minSize } : { k: Math.min(2, tree.size) });
  const isConfetti = tree.heights.filter((other) => other > height).length > MOST_CLUSTERS;
  return minSize && isConfetti ? { minSize: leastOfLargest(8) } : { height };
}
