import type { ClusterOptions, Dendrogram, Items, MetricLike, RunOptions } from "@primlink/core";

/** What was clustered, and how to run `assign`. `labels` and `describe` name the new items. */
export interface AssignOptions<Item> extends RunOptions, Pick<ClusterOptions, "labels"> {
  readonly tree: Dendrogram;
  /** The items that the tree was built from, in the same order. */
  readonly items: Items<Item>;
  /** The metric that the tree was built with. */
  readonly metric: MetricLike<Item>;
}
