import type { Dendrogram } from "@primlink/core";
import { quickselect } from "d3-array";
import type { Partition } from "./partition.js";

/**
 * The positions of the `count` splits most worth drawing. The highest splits of a single-linkage tree only
 * peel off outliers, so these are chosen by runt size. The cut's own come first, but if there are too many
 * to show them all, they leave half the room to the others.
 */
export function chooseSplits(tree: Dendrogram, count: number, partition: Partition | undefined): number[] {
  const { heights } = tree;
  const runtSizes = new Int32Array(tree.size);
  for (const { children } of tree.nodes()) {
    if (children) runtSizes[children[1].start] = Math.min(children[0].size, children[1].size);
  }
  const byWorth = (a: number, b: number) => runtSizes[b] - runtSizes[a] || heights[b] - heights[a] || b - a;
  const best = (splits: Int32Array, wanted: number) => {
    quickselect(splits, wanted, 0, splits.length - 1, (a, b) => byWorth(Number(a), Number(b)));
    return splits.subarray(0, wanted);
  };

  const splits = new Int32Array(tree.size - 1).map((_, index) => index + 1);
  const ofCut = splits.filter((split) => partition?.keeps(split));
  const chosen = new Set(best(ofCut, ofCut.length > count ? Math.ceil(count / 2) : count));
  // How duplicates split is an accident of their order.
  const others = splits.filter((split) => heights[split] > 0 && !chosen.has(split));
  return [...chosen, ...best(others, count - chosen.size)];
}
