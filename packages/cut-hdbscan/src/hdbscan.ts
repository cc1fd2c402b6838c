import {
  type ClusterCall,
  type ClusterOptions,
  cluster,
  countItems,
  type Dendrogram,
  type Dissimilarity,
  type Items,
} from "@primlink/core";
import { type HdbscanCutOptions, hdbscanCut } from "./cut.js";
import type { DensityDivision } from "./divide.js";

/** The options of the cut and those of `cluster`. `minSamples` is `minSize` unless it is given. */
export type HdbscanOptions = HdbscanCutOptions & Omit<ClusterOptions, "maxHeight">;

/** What HDBSCAN* finds. Each array is indexed by item. */
export interface HdbscanResult {
  /** Its heights are mutual reachabilities. It can be cut again at any size. */
  readonly tree: Dendrogram;
  /** Numbered from 0 by first appearance. Noise is −1. */
  readonly clusters: Int32Array;
  /** How firmly each item belongs to its cluster, from 0 to 1; 0 for noise. */
  readonly probabilities: Float64Array;
  /** GLOSH, from 0 for the densest items to 1 for the most outlying. */
  readonly outlierScores: Float64Array;
}

/** Clusters some items under a metric, or a dissimilarity, by density, exactly. The items are never changed. */
export const hdbscan: ClusterCall<HdbscanOptions, HdbscanResult> = async (
  input: Items<unknown> | Dissimilarity,
  { minSize, selection, epsilon, maxSize, allowSingle, minSamples, ...options }: HdbscanOptions = {},
): Promise<HdbscanResult> => {
  const cut = hdbscanCut({ minSize, selection, epsilon, maxSize, allowSingle });
  // Too few items for one cluster are all noise, and no fault of the caller's.
  minSamples ??= Math.min(cut.minSamples as number, count(input));
  const tree = await cluster(input as Dissimilarity, { ...options, minSamples });
  const { clusters, columns } = cut.divide(tree) as DensityDivision;
  return { tree, clusters, probabilities: columns.probability, outlierScores: columns.outlier_score };
};

function count(input: Items<unknown> | Dissimilarity): number {
  const { distance, size } = (input ?? {}) as Dissimilarity;
  return typeof distance === "function" ? size : countItems(input as Items<unknown>);
}
