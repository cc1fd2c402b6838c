import { type Dendrogram, typicalMembers } from "@primlink/core";
import { findNearest } from "./nearest.js";

/** What the tree says of one cluster. */
export interface ClusterOverview {
  /** Its items, in Prim's order. */
  readonly members: Int32Array;
  /** The height at which the last of them is joined to the rest. */
  readonly height: number;
  /** The lowest height at which it is linked to another cluster; Infinity if to none, or only above the ceiling. */
  readonly gap: number;
  /** That cluster, or −1. */
  readonly nearest: number;
  /** The member in the middle of its part of the spanning tree. */
  readonly typical: number;
}

/** Describes each cluster of any cut, by its number, in linear time. `clusters` is as `tree.cut` gives it. */
export function describeClusters(tree: Dendrogram, clusters: Int32Array): ClusterOverview[] {
  const count = clusters.reduce((most, cluster) => Math.max(most, cluster + 1), 0);
  const { gaps, nearest } = findNearest(tree, clusters, count);
  const typical = typicalMembers(tree, clusters);
  return listMembers(tree, clusters, count).map((members, cluster) => ({
    members,
    // Every other member lies between these two in Prim's order.
    height: tree.joinHeight(members[0], members[members.length - 1]),
    gap: gaps[cluster],
    nearest: nearest[cluster],
    typical: typical[cluster],
  }));
}

function listMembers({ size, order }: Dendrogram, clusters: Int32Array, count: number): Int32Array[] {
  const starts = new Int32Array(count + 1);
  for (const cluster of clusters) if (cluster >= 0) starts[cluster + 1]++;
  for (let cluster = 0; cluster < count; cluster++) starts[cluster + 1] += starts[cluster];
  const ends = starts.slice();
  const items = new Int32Array(size);
  for (const item of order) if (clusters[item] >= 0) items[ends[clusters[item]]++] = item;
  return Array.from({ length: count }, (_, cluster) => items.subarray(starts[cluster], ends[cluster]));
}
