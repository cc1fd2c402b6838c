import type { Dendrogram, Dissimilarity, Matrix, MetricLike, Vector } from "@primlink/core";
import { type GrowOptions, type Growth, grow as growWith } from "@primlink/grow";
import { euclidean } from "@primlink/metric-euclidean";
import { withBundled } from "./engines.js";

/** Builds the tree that `cluster` would, on the previous one where that holds, and gives its clusters lasting names. */
export function grow<Item>(
  items: readonly Item[],
  options: GrowOptions & { readonly metric: MetricLike<Item> },
): Promise<Growth>;
/** The same for rows of numbers, by Euclidean distance unless told otherwise. */
export function grow(
  rows: readonly Vector[],
  options?: GrowOptions & { readonly metric?: MetricLike<Vector> },
): Promise<Growth>;
/** The same for the rows of a matrix. */
export function grow(
  matrix: Matrix,
  options?: GrowOptions & { readonly metric?: MetricLike<Float64Array> },
): Promise<Growth>;
/** Carries the names over to a tree that is built afresh from a dissimilarity, or is finished already. */
export function grow(input: Dissimilarity | Dendrogram, options?: GrowOptions): Promise<Growth>;
export async function grow(
  input: unknown,
  { metric = euclidean(), engines, ...options }: GrowOptions & { metric?: MetricLike<never> } = {},
): Promise<Growth> {
  return growWith(input as never[], { ...options, metric, engines: withBundled(engines) });
}
