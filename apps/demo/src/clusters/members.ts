/** The items of a cluster, in input order. */
export function membersOf(clusters: Int32Array, cluster: number): Int32Array {
  const members: number[] = [];
  for (let item = 0; item < clusters.length; item++) if (clusters[item] === cluster) members.push(item);
  return Int32Array.from(members);
}

/** The first few items of each of some clusters, found in one pass. */
export function firstMembers(
  clusters: Int32Array,
  wanted: Iterable<number>,
  most: number,
): Map<number, number[]> {
  const members = new Map<number, number[]>(Array.from(wanted, (cluster) => [cluster, []]));
  for (let item = 0; item < clusters.length; item++) {
    const found = members.get(clusters[item]);
    if (found && found.length < most) found.push(item);
  }
  return members;
}
