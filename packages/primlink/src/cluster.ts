import {
  type ClusterOptions,
  cluster as clusterWith,
  type Dendrogram,
  type Dissimilarity,
  type Matrix,
  type MetricLike,
  type Vector,
} from "@primlink/core";
import { type ReadFile, withDefaults } from "./defaults.js";

/** Builds the exact single-linkage dendrogram of some items under a metric. The items are never changed. */
export function cluster<Item>(
  items: readonly Item[],
  options: ClusterOptions & { readonly metric: MetricLike<Item> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of rows of numbers, by Euclidean distance unless told otherwise. */
export function cluster(
  rows: readonly Vector[],
  options?: ClusterOptions & { readonly metric?: MetricLike<Vector> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of the rows of a matrix, likewise. */
export function cluster(
  matrix: Matrix,
  options?: ClusterOptions & { readonly metric?: MetricLike<Float64Array> },
): Promise<Dendrogram>;
/** Builds the exact single-linkage dendrogram of a dissimilarity. */
export function cluster(dissimilarity: Dissimilarity, options?: ClusterOptions): Promise<Dendrogram>;
/** The same for what `read` gave, with its labels, and under the metric that suits it unless told otherwise. */
export function cluster(
  file: ReadFile,
  options?: ClusterOptions & { readonly metric?: MetricLike<never> },
): Promise<Dendrogram>;
export async function cluster(input: unknown, options: ClusterOptions = {}): Promise<Dendrogram> {
  return clusterWith(...(await withDefaults(input, options)));
}
