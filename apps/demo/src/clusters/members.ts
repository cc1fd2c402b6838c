import type { Partition } from "./partition.js";

/** The items of a cluster, in input order. */
export function membersOf(clusters: Int32Array, cluster: number): Int32Array {
  const members: number[] = [];
  for (let item = 0; item < clusters.length; item++) if (clusters[item] === cluster) members.push(item);
  return Int32Array.from(members);
}

/** The first few items of each of some clusters, found in one pass. */
export function firstMembers(
  { clusters, count }: Partition,
  wanted: Iterable<number>,
  most: number,
): Map<number, number[]> {
  const members = new Map<number, number[]>(Array.from(wanted, (cluster) => [cluster, []]));
  const lacking = new Uint8Array(count);
  for (const cluster of members.keys()) lacking[cluster] = most;
  for (let item = 0; item < clusters.length; item++) {
    const cluster = clusters[item];
    if (cluster < 0 || lacking[cluster] === 0) continue;
    members.get(cluster)?.push(item);
    lacking[cluster]--;
  }
  return members;
}
