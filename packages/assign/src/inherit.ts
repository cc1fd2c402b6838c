import {
  type CutOptions,
  type Dendrogram,
  isCut,
  type Neighbours,
  type Partition,
  PrimlinkError,
  partition,
} from "@primlink/core";

/** The clusters that new items join in one cut. `clusters` and `columns` are by new item, and `names` by cluster. */
export type Placement = Pick<Partition, "title" | "names" | "clusters" | "columns">;

/** Gives each new item the cluster that it is linked to, or −1 if the cut would have broken that link. */
export function inherit(tree: Dendrogram, { items, distances }: Neighbours, cut: CutOptions): Placement {
  const { title, names, clusters, admit } = partition(tree, cut);
  const admitted = admit?.(items, distances);
  if (admitted) return { title, names, clusters: admitted.clusters, columns: admitted.columns };
  const reachOf = isCut(cut) ? () => Infinity : findReach(tree, clusters, cut, distances);
  const joined = items.map((item, index) => {
    const cluster = clusters[item];
    return distances[index] < Infinity && distances[index] <= reachOf(cluster) ? cluster : -1;
  });
  return { title, names, clusters: joined };
}

/** How far from a cluster an item may lie and still join it. */
function findReach(
  tree: Dendrogram,
  clusters: Int32Array,
  cut: CutOptions,
  distances: Float64Array,
): (cluster: number) => number {
  const { height = Infinity, k, minSize, noise } = cut;
  // Runt pruning never splits off a lone item, and a cut by height says its own.
  if (!noise && (minSize !== undefined || k === undefined)) return () => height;
  const gaps = findGaps(tree, clusters);
  // An item farther off than the cluster's own split would be shed above it.
  if (noise) return (cluster) => Math.min(gaps[cluster], height);
  // One farther off than the lowest of the k − 1 splits would take that split's place.
  const lowestSplit = gaps.reduce((least, gap) => Math.min(least, gap));
  const { maxHeight = Infinity } = tree;
  if (k !== 1 && lowestSplit > maxHeight && distances.some((distance) => distance > maxHeight)) {
    const message = `Whether a new item joins one of ${k} clusters depends on the tree above its ceiling of ${maxHeight}. Cut by a height up to that, or cluster again without the ceiling.`;
    throw new PrimlinkError("ABOVE_CEILING", message);
  }
  return () => lowestSplit;
}

/** The shortest edge that leaves each cluster. */
function findGaps({ size, order, heights, attachedTo }: Dendrogram, clusters: Int32Array): Float64Array {
  const gaps = new Float64Array(size).fill(Infinity);
  for (let position = 1; position < size; position++) {
    const from = clusters[attachedTo[position]];
    const to = clusters[order[position]];
    if (from === to) continue;
    for (const cluster of [from, to])
      if (cluster >= 0) gaps[cluster] = Math.min(gaps[cluster], heights[position]);
  }
  return gaps;
}
