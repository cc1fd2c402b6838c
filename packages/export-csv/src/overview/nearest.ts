import type { Dendrogram } from "@primlink/core";

/**
 * For each cluster, the lowest height at which it is linked to another, and which that is; Infinity and −1 if
 * none is. A link may run through noise. Where it does not, its height is that of the closest pair.
 */
export function findNearest(tree: Dendrogram, clusters: Int32Array, count: number) {
  const { size, order, heights, attachedTo } = tree;
  const { owners, reaches } = flood(tree, clusters);
  const gaps = new Float64Array(count).fill(Infinity);
  const nearest = new Int32Array(count).fill(-1);
  const offer = (cluster: number, other: number, gap: number) => {
    if (gap > gaps[cluster] || (gap === gaps[cluster] && other > nearest[cluster])) return;
    gaps[cluster] = gap;
    nearest[cluster] = other;
  };
  for (let position = 1; position < size; position++) {
    const [a, b] = [attachedTo[position], order[position]];
    if (owners[a] === owners[b] || owners[a] < 0 || owners[b] < 0) continue;
    const gap = Math.max(reaches[a], heights[position], reaches[b]);
    offer(owners[a], owners[b], gap);
    offer(owners[b], owners[a], gap);
  }
  return { gaps, nearest };
}

/** Gives each item of noise to the cluster that reaches it at the lowest height: up the spanning tree, then down. */
function flood({ size, order, heights, attachedTo }: Dendrogram, clusters: Int32Array) {
  const owners = clusters.slice();
  const reaches = new Float64Array(size).map((_, item) => (clusters[item] < 0 ? Infinity : 0));
  const spread = (from: number, to: number, height: number) => {
    const reach = Math.max(reaches[from], height);
    if (reach >= reaches[to]) return;
    reaches[to] = reach;
    owners[to] = owners[from];
  };
  for (let p = size - 1; p > 0; p--) spread(order[p], attachedTo[p], heights[p]);
  for (let p = 1; p < size; p++) spread(attachedTo[p], order[p], heights[p]);
  return { owners, reaches };
}
