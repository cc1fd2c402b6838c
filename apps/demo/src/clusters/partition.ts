import type { CutOptions, Dendrogram } from "@primlink/core";
import { largestFirst } from "./largest-first.js";

/** A cut, with what the table says of each cluster. */
export interface Partition {
  /** The cluster of each item; −1 for noise. The other arrays are by cluster. */
  readonly clusters: Int32Array;
  readonly count: number;
  readonly noise: number;
  readonly sizes: Int32Array;
  /** The longest edge inside a cluster. */
  readonly heights: Float64Array;
  /** The shortest edge that leaves it. */
  readonly gaps: Float64Array;
  /** The clusters, largest first. */
  readonly ranked: Int32Array;
}

/** Cuts a tree and measures the clusters. */
export function partitionOf(tree: Dendrogram, cut: CutOptions): Partition {
  const clusters = tree.cut(cut);
  let count = 0;
  for (let item = 0; item < clusters.length; item++) count = Math.max(count, clusters[item] + 1);
  const sizes = new Int32Array(count);
  let noise = 0;
  for (let item = 0; item < clusters.length; item++) {
    if (clusters[item] < 0) noise++;
    else sizes[clusters[item]]++;
  }
  const heights = new Float64Array(count);
  const gaps = new Float64Array(count).fill(Infinity);
  const { order, attachedTo, heights: lengths } = tree;
  for (let position = 1; position < order.length; position++) {
    const a = clusters[attachedTo[position]];
    const b = clusters[order[position]];
    const length = lengths[position];
    if (a === b) {
      if (a >= 0 && length > heights[a]) heights[a] = length;
    } else {
      if (a >= 0 && length < gaps[a]) gaps[a] = length;
      if (b >= 0 && length < gaps[b]) gaps[b] = length;
    }
  }
  return { clusters, count, noise, sizes, heights, gaps, ranked: largestFirst(sizes) };
}
