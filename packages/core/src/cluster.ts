import { bindItems, type ClusterOptions } from "./bind-items.js";
import type { ClusterCall } from "./cluster-call.js";
import type { Dendrogram } from "./dendrogram/dendrogram.js";
import { spanningTree } from "./engine/spanning-tree.js";
import type { Dissimilarity } from "./metric/dissimilarity.js";
import type { Items } from "./metric/items.js";
import type { MetricLike } from "./metric/metric.js";
import { orderTree } from "./order-tree.js";

/** Builds the exact single-linkage dendrogram of some items under a metric, or of a dissimilarity. The items are never changed. */
export const cluster: ClusterCall<ClusterOptions, Dendrogram> = async (
  input: Items<unknown> | Dissimilarity,
  options: ClusterOptions & { readonly metric?: MetricLike<never> } = {},
): Promise<Dendrogram> => {
  const binding = bindItems(input as Items<never>, options);
  const edges = await spanningTree(binding.problem, { ...options, describe: binding.describe });
  const tree = orderTree(binding, edges);
  options.onProgress?.({ fraction: 1, engine: edges.engine });
  return tree;
};
