import type { ClusterOptions, Dendrogram, DescribeItem } from "@primlink/core";

/** Names items in error messages, where the new ones are counted on from the tree's. */
export function nameItems(tree: Dendrogram, { labels, describe }: ClusterOptions): DescribeItem {
  const row = (index: number, names: readonly string[] | undefined) =>
    names ? `row ${index} (${JSON.stringify(names[index])})` : `row ${index}`;
  return (item) => {
    if (item < tree.size) return `clustered ${row(item, tree.labels)}`;
    return describe?.(item - tree.size) ?? `new ${row(item - tree.size, labels)}`;
  };
}
