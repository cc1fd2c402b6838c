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
  /** Scaling both rows by s scales the result by s to this power. Given where extreme values need rescaling. */
  readonly degree?: 0 | 1;
  /** The rows whose values x it puts through x ln x, which is NaN at 0 though its limit is 0. */
  readonly logs?: "first" | "both";
  /** It rises with the Euclidean distance between rows whose values went through this. */
  readonly coordinate?: (value: number) => number;
  /** Whether it takes the order `p`. */
  readonly hasOrder?: boolean;
}
