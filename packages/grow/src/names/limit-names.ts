import type { Naming, Partition } from "@primlink/core";
import { placesIn, renumberNews } from "./news.js";

/** A cut's names for just some items, which are in rising order. The changes and sizes stay those of whole clusters. */
export function limitNames(parted: Partition, items: ArrayLike<number>): Naming {
  const { clusters, changes, newItems, retired } = parted;
  // Both trees number their clusters by first appearance.
  const held = Array.from(items, (item) => clusters[item]).filter((cluster) => cluster >= 0);
  const kept = [...new Set(held)];
  const counts = new Int32Array(parted.names.length);
  for (const cluster of clusters) if (cluster >= 0) counts[cluster]++;
  const sizes = kept.map((cluster) => (parted.sizes ?? counts)[cluster]);
  const names = kept.map((cluster) => parted.names[cluster]);
  const isKept = new Set<string | undefined>(names);
  const news = { changes: changes?.filter(({ cluster }) => isKept.has(cluster)), newItems };
  return {
    names,
    ...renumberNews(news, placesIn(items, clusters.length)),
    ...(retired && { retired: retired.filter(({ into }) => isKept.has(into)) }),
    ...(sizes.reduce((sum, size) => sum + size, 0) > held.length && { sizes }),
  };
}
