import type { Dendrogram, DendrogramNode } from "@primlink/core";
import { quickselect } from "d3-array";
import { NO_CLUSTER, type Outline } from "../outline.js";

/**
 * The positions of the `count` splits most worth drawing. The cut's own come first; if they are too many,
 * those that set off its largest clusters get half the room. The others are chosen by runt size, because
 * the highest splits of a single-linkage tree only peel off outliers.
 */
export function chooseSplits(tree: Dendrogram, count: number, outline: Outline | undefined): number[] {
  const { size, heights } = tree;
  const sizeAsCluster = (side: DendrogramNode) => (outline?.clusterOf(side) === NO_CLUSTER ? 0 : side.size);
  const runtSizes = new Int32Array(size);
  const clusterSizes = new Int32Array(size);
  for (const { children } of tree.nodes()) {
    if (!children) continue;
    const [left, right] = children;
    runtSizes[right.start] = Math.min(left.size, right.size);
    if (outline?.keeps(right.start))
      clusterSizes[right.start] = Math.max(sizeAsCluster(left), sizeAsCluster(right));
  }
  const best = (candidates: Int32Array, wanted: number, worth: Int32Array) => {
    const compare = (a: number, b: number) => worth[b] - worth[a] || heights[b] - heights[a] || b - a;
    quickselect(candidates, wanted, 0, candidates.length - 1, (a, b) => compare(Number(a), Number(b)));
    return candidates.subarray(0, wanted);
  };

  const splits = new Int32Array(size - 1).map((_, index) => index + 1);
  const ofCut = splits.filter((split) => outline?.keeps(split));
  const chosen = new Set(best(ofCut, ofCut.length > count ? Math.ceil(count / 2) : count, clusterSizes));
  // How duplicates split is an accident of their order.
  const others = splits.filter((split) => heights[split] > 0 && !chosen.has(split));
  return [...chosen, ...best(others, count - chosen.size, runtSizes)];
}
