import type { Floor } from "@primlink/core";
import type { DomainName } from "./domains.js";

/** A function of two rows. Only Minkowski's has a use for `p`. */
export type Measure = (a: Float64Array, b: Float64Array, p: number) => number;

/** What has to be known about one of ml-distance's functions to cluster by it. */
export interface Entry {
  readonly description: string;
  readonly measure: Measure;
  readonly domain: DomainName;
  /** Why it is not a dissimilarity as it stands. */
  readonly kind?: "asymmetric" | "similarity";
  /** The same function in a slower form, for a pair with a value whose powers would overflow or underflow. */
  readonly extreme?: Measure;
  /** The rows whose values x it puts through x ln x, which is NaN at 0 though its limit is 0. */
  readonly logs?: "first" | "both";
  /** It is `heightAt` the Euclidean distance between rows whose values went through `coordinate`. */
  readonly points?: {
    readonly coordinate: (value: number) => number;
    readonly heightAt: (gap: number) => number;
  };
  /** It is this function of the norms of the gaps, for the order `p` and a number of columns. */
  readonly norms?: (norm: (p: number) => Floor, p: number, columns: number) => Floor;
  /** On rows of 0 and 1 it is Jaccard's distance, and rounds as this function of the two counts does. */
  readonly onSets?: (both: number, either: number) => number;
  /** Whether it takes the order `p`. */
  readonly hasOrder?: boolean;
}
