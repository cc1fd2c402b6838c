import type { CutOptions, Dendrogram, DendrogramNode } from "@primlink/core";

/** Stands for the cluster of noise, and of a branch that spans several clusters. */
export const NO_CLUSTER = -1;

/** A cut, as the picture needs it. */
export interface Partition {
  readonly cut: CutOptions;
  /** The size of each cluster. */
  readonly sizes: readonly number[];
  /** How many items are noise. */
  readonly noise: number;
  /** Whether the cut keeps the split at a position. */
  keeps(split: number): boolean;
  /** The cluster that holds all of a node, or `NO_CLUSTER`. */
  clusterOf(node: DendrogramNode): number;
}

export function partition(tree: Dendrogram, cut: CutOptions): Partition {
  const { size, order, attachedTo } = tree;
  const clusters = tree.cut(cut);
  const sizes: number[] = [];
  let noise = 0;
  for (const cluster of clusters) {
    if (cluster === NO_CLUSTER) noise++;
    else sizes[cluster] = (sizes[cluster] ?? 0) + 1;
  }
  // Noise hides which edges were removed, so those are read off the same cut without it.
  const pieces = cut.noise ? tree.cut({ ...cut, noise: false }) : clusters;
  const runStarts = new Int32Array(size);
  for (let position = 1; position < size; position++) {
    const continues = clusters[order[position]] === clusters[order[position - 1]];
    runStarts[position] = continues ? runStarts[position - 1] : position;
  }
  return {
    cut,
    sizes,
    noise,
    keeps: (split) => pieces[order[split]] !== pieces[attachedTo[split]],
    clusterOf: ({ start, end }) => (runStarts[end - 1] <= start ? clusters[order[start]] : NO_CLUSTER),
  };
}
