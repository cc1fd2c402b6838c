import { bindItems, type ClusterOptions } from "./bind-items.js";
import type { Dendrogram } from "./dendrogram/dendrogram.js";
import { spanningTree } from "./engine/spanning-tree.js";
import type { Dissimilarity } from "./metric/dissimilarity.js";
import type { Items, Matrix } from "./metric/items.js";
import type { MetricLike } from "./metric/metric.js";
import { orderTree } from "./order-tree.js";

/** Builds the exact single-linkage dendrogram of some items under a metric. The items are never changed. */
export function cluster<Item>(
  items: readonly Item[],
  options: ClusterOptions & { readonly metric: MetricLike<Item> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of the rows of a matrix. */
export function cluster(
  items: Matrix,
  options: ClusterOptions & { readonly metric: MetricLike<Float64Array> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of a dissimilarity. */
export function cluster(dissimilarity: Dissimilarity, options?: ClusterOptions): Promise<Dendrogram>;
export async function cluster<Item>(
  input: Items<Item> | Dissimilarity,
  options: ClusterOptions & { readonly metric?: MetricLike<Item> } = {},
): Promise<Dendrogram> {
  const binding = bindItems(input, options);
  const edges = await spanningTree(binding.problem, { ...options, describe: binding.describe });
  const tree = orderTree(binding, edges);
  options.onProgress?.({ fraction: 1, engine: edges.engine });
  return tree;
}
