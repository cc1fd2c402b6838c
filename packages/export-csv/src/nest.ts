import { type Partition, PrimlinkError } from "@primlink/core";

/** The cuts from coarsest to finest, as the levels of an address. Throws if they do not nest. */
export function nest(partitions: readonly Partition[]): Partition[] {
  const levels = partitions.toSorted((a, b) => a.names.length - b.names.length);
  for (let level = 1; level < levels.length; level++) checkWithin(levels[level], levels[level - 1]);
  return levels;
}

function checkWithin(fine: Partition, coarse: Partition): void {
  const firsts = new Int32Array(fine.names.length).fill(-1);
  for (let item = 0; item < fine.clusters.length; item++) {
    const cluster = fine.clusters[item];
    if (cluster < 0) continue;
    if (firsts[cluster] < 0) firsts[cluster] = item;
    if (coarse.clusters[firsts[cluster]] === coarse.clusters[item]) continue;
    const message = `An address needs cuts that nest, but the cluster ${JSON.stringify(fine.names[cluster])} of ${fine.title} is split in ${coarse.title}. Leave one out. Cuts that differ only in their height, or only in k, always nest.`;
    throw new PrimlinkError("BAD_CUT", message, { items: [item] });
  }
}
