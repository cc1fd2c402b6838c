import type { CutOptions, Dendrogram } from "@primlink/core";
import type { Assignment } from "./assign.js";

/** Gives each new item its nearest item's cluster, or −1 if the cut would have broken the edge between them. */
export function inherit(
  tree: Dendrogram,
  { nearest, distances }: Omit<Assignment, "cut">,
  cut: CutOptions,
): Int32Array {
  const clusters = tree.cut(cut);
  const reachOf = findReach(tree, clusters, cut);
  return nearest.map((item, index) => {
    const cluster = clusters[item];
    return distances[index] < Infinity && distances[index] <= reachOf(cluster) ? cluster : -1;
  });
}

/** How far from a cluster an item may lie and still join it. */
function findReach(tree: Dendrogram, clusters: Int32Array, cut: CutOptions): (cluster: number) => number {
  const { height = Infinity, k, minSize, noise } = cut;
  // Runt pruning never splits off a lone item, and a cut by height says its own.
  if (!noise && (minSize !== undefined || k === undefined)) return () => height;
  const gaps = findGaps(tree, clusters);
  // An item farther off than the cluster's own split would be shed above it.
  if (noise) return (cluster) => Math.min(gaps[cluster], height);
  // One farther off than the lowest of the k − 1 splits would take that split's place.
  const lowestSplit = gaps.reduce((least, gap) => Math.min(least, gap));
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
