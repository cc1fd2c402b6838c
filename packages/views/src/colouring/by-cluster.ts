import type { DendrogramData } from "@primlink/core";
import type { Partition } from "../clusters/partition.js";
import { GREY, HUES } from "./palette.js";

const LARGE_CLUSTERS = 100;

/** The shade of each item's cluster. Noise is grey. */
export function shadeByCluster(
  tree: DendrogramData,
  partition: Partition,
  seniority: Int32Array,
): Uint8Array {
  const { clusters } = partition;
  const clusterShades = shadeClusters(tree, partition, seniority);
  const shades = new Uint8Array(clusters.length);
  for (let item = 0; item < clusters.length; item++)
    shades[item] = clusters[item] < 0 ? GREY : clusterShades[clusters[item]];
  return shades;
}

/** The largest clusters never share a hue, and large neighbours do not. */
function shadeClusters(tree: DendrogramData, partition: Partition, seniority: Int32Array): Uint8Array {
  const { clusters, count, sizes, ranked } = partition;
  const ranks = new Int32Array(count).fill(clusters.length);
  for (let item = 0; item < clusters.length; item++) {
    const cluster = clusters[item];
    if (cluster >= 0) ranks[cluster] = Math.min(ranks[cluster], seniority[item]);
  }
  const isGrey = (cluster: number) => sizes[cluster] === 1 && count > HUES;
  const shades = new Uint8Array(count).fill(GREY);
  for (let cluster = 0; cluster < count; cluster++)
    if (!isGrey(cluster)) shades[cluster] = ranks[cluster] % HUES;
  const large = Array.from(ranked.subarray(0, LARGE_CLUSTERS)).filter((cluster) => !isGrey(cluster));
  const touch = findNeighbours(tree, partition, large);
  for (const [rank, cluster] of large.entries()) {
    const rivals = large.slice(0, rank).filter((_, larger) => rank < HUES || touch(rank, larger));
    const taken = new Set(rivals.map((rival) => shades[rival]));
    while (taken.size < HUES && taken.has(shades[cluster])) shades[cluster] = (shades[cluster] + 1) % HUES;
  }
  return shades;
}

/** Tells whether two of some clusters, by their index there, share an edge or stand side by side in the tree. */
function findNeighbours(
  { order, attachedTo }: DendrogramData,
  { clusters, count }: Partition,
  some: number[],
) {
  const indices = new Int32Array(count).fill(-1);
  for (const [index, cluster] of some.entries()) indices[cluster] = index;
  const pairs = new Set<number>();
  const pairOf = (a: number, b: number) => Math.min(a, b) * some.length + Math.max(a, b);
  const indexOf = (item: number) => (clusters[item] < 0 ? -1 : indices[clusters[item]]);
  for (let position = 1; position < order.length; position++) {
    const index = indexOf(order[position]);
    const previous = indexOf(order[position - 1]);
    // An edge into a cluster always begins a run of it, so only the starts of runs need a look.
    if (index < 0 || index === previous) continue;
    for (const other of [previous, indexOf(attachedTo[position])])
      if (other >= 0) pairs.add(pairOf(index, other));
  }
  return (a: number, b: number) => pairs.has(pairOf(a, b));
}
