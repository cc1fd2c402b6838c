import {
  type CutOptions,
  type Dendrogram,
  type DendrogramNode,
  isCut,
  type Partition,
  partition,
} from "@primlink/core";

/** Stands for the cluster of noise, and of a branch that spans several clusters. */
export const NO_CLUSTER = -1;

/** A cut, as the picture needs it. */
export interface Outline extends Partition {
  readonly cut: CutOptions;
  /** Whether it cuts at one height, as a cut by height or by k does. */
  readonly isLevel: boolean;
  /** The size of each cluster. */
  readonly sizes: readonly number[];
  /** How many items are noise. */
  readonly noise: number;
  /** Whether the cut keeps the split at a position. */
  keeps(split: number): boolean;
  /** The cluster that holds all of a node, or `NO_CLUSTER`. */
  clusterOf(node: DendrogramNode): number;
}

export function outline(tree: Dendrogram, cut: CutOptions): Outline {
  const { size, order, attachedTo } = tree;
  const parted = partition(tree, cut);
  const { clusters } = parted;
  const sizes = parted.names.map(() => 0);
  let noise = 0;
  for (const cluster of clusters) {
    if (cluster === NO_CLUSTER) noise++;
    else sizes[cluster]++;
  }
  const runStarts = new Int32Array(size);
  for (let position = 1; position < size; position++) {
    const continues = clusters[order[position]] === clusters[order[position - 1]];
    runStarts[position] = continues ? runStarts[position - 1] : position;
  }
  // Noise hides which edges were removed. They are read off the same cut without it, where there is such a cut.
  const pieces = cut.noise && !isCut(cut) ? tree.cut({ ...cut, noise: false }) : clusters;
  const bounds = isCut(cut) && noise > 0 ? findBounds(tree, clusters, runStarts) : undefined;
  return {
    ...parted,
    cut,
    isLevel: !isCut(cut) && cut.minSize === undefined,
    sizes,
    noise,
    keeps: (split) => bounds?.has(split) ?? pieces[order[split]] !== pieces[attachedTo[split]],
    clusterOf: ({ start, end }) => (runStarts[end - 1] <= start ? clusters[order[start]] : NO_CLUSTER),
  };
}

/** The split just above each run of a cluster in Prim's order: the lower of those at its two ends. */
function findBounds({ size, order, heights }: Dendrogram, clusters: Int32Array, runStarts: Int32Array) {
  const bounds = new Set<number>();
  for (let end = size; end > 0; end = runStarts[end - 1]) {
    const start = runStarts[end - 1];
    if (clusters[order[start]] === NO_CLUSTER) continue;
    bounds.add(start === 0 || heights[end] < heights[start] ? end : start);
  }
  return bounds;
}
