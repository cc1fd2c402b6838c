import { PrimlinkError } from "@primlink/core";

/** The items of each cluster, by the cluster's number and in their own order. Noise is in none. */
export function groups<Item>(items: ArrayLike<Item>, clusters: ArrayLike<number>): Item[][] {
  if (items?.length === undefined || items.length !== clusters?.length) {
    const message = `groups takes some items and the cluster of each, but was given ${items?.length ?? "no list of"} items and ${clusters?.length ?? "no list of"} clusters.`;
    throw new PrimlinkError("BAD_ITEMS", message);
  }
  const grouped: Item[][] = [];
  for (let item = 0; item < items.length; item++) {
    while (grouped.length <= clusters[item]) grouped.push([]);
    if (clusters[item] >= 0) grouped[clusters[item]].push(items[item]);
  }
  return grouped;
}
