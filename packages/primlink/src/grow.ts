import type { Dendrogram, Dissimilarity, Matrix, MetricLike, Vector } from "@primlink/core";
import { type GrowOptions, type Growth, grow as growWith } from "@primlink/grow";
import { isReadFile, type ReadFile, withDefaults } from "./defaults.js";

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
/** The same for what `read` gave, with its labels, and under the metric that suits it unless told otherwise. */
export function grow(
  file: ReadFile,
  options?: GrowOptions & { readonly metric?: MetricLike<never> },
): Promise<Growth>;
export async function grow(input: unknown, options: GrowOptions = {}): Promise<Growth> {
  const provenance = isReadFile(input) && input.kind !== "tree" ? input.provenance : undefined;
  return growWith(...(await withDefaults(input, { provenance, ...options })));
}
