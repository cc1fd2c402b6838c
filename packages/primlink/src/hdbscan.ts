import type { Dissimilarity, Matrix, MetricLike, Vector } from "@primlink/core";
import { type HdbscanOptions, type HdbscanResult, hdbscan as hdbscanWith } from "@primlink/cut-hdbscan";
import { type ReadFile, withDefaults } from "./defaults.js";

/** Clusters some items by density under a metric, exactly. The items are never changed. */
export function hdbscan<Item>(
  items: readonly Item[],
  options: HdbscanOptions & { readonly metric: MetricLike<Item> },
): Promise<HdbscanResult>;
/** Clusters rows of numbers by density, under Euclidean distance unless told otherwise. */
export function hdbscan(
  rows: readonly Vector[],
  options?: HdbscanOptions & { readonly metric?: MetricLike<Vector> },
): Promise<HdbscanResult>;
/** Clusters the rows of a matrix by density, likewise. */
export function hdbscan(
  matrix: Matrix,
  options?: HdbscanOptions & { readonly metric?: MetricLike<Float64Array> },
): Promise<HdbscanResult>;
/** Clusters a dissimilarity by density. */
export function hdbscan(dissimilarity: Dissimilarity, options?: HdbscanOptions): Promise<HdbscanResult>;
/** The same for what `read` gave, with its labels, and under the metric that suits it unless told otherwise. */
export function hdbscan(
  file: ReadFile,
  options?: HdbscanOptions & { readonly metric?: MetricLike<never> },
): Promise<HdbscanResult>;
export async function hdbscan(input: unknown, options: HdbscanOptions = {}): Promise<HdbscanResult> {
  return hdbscanWith(...(await withDefaults(input, options)));
}
