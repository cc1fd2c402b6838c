/** A cluster is giant if it holds at least this share of the items. */
export const GIANT_SHARE = 0.9;

/** The size of each cluster of a cut, largest first. Noise is in no cluster. */
export function clusterSizes(clusters: Int32Array): Int32Array {
  const sizes = new Int32Array(clusters.reduce((last, cluster) => Math.max(last, cluster), -1) + 1);
  for (const cluster of clusters) if (cluster >= 0) sizes[cluster]++;
  return sizes.sort().reverse();
}
