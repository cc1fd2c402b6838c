import type { Dissimilarity, Matrix, MetricLike, Vector } from "@primlink/core";
import { type HdbscanOptions, type HdbscanResult, hdbscan as hdbscanWith } from "@primlink/cut-hdbscan";
import { euclidean } from "@primlink/metric-euclidean";
import { withBundled } from "./engines.js";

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
export async function hdbscan(
  input: unknown,
  { metric = euclidean(), engines, ...options }: HdbscanOptions & { metric?: MetricLike<never> } = {},
): Promise<HdbscanResult> {
  return hdbscanWith(input as never[], { ...options, metric, engines: withBundled(engines) });
}
