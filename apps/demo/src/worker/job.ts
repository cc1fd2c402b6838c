import type { DendrogramData } from "@primlink/core";
import type { Account, ReadOptions } from "@primlink/read";
import type { Projection } from "@primlink/views/layouts";

/** The metrics on offer, with their titles. */
export const METRIC_TITLES = {
  euclidean: "Euclidean",
  cosine: "Cosine",
  hamming: "Hamming",
  haversine: "Haversine (km)",
  "ml:manhattan": "Manhattan",
  "ml:chebyshev": "Chebyshev",
} as const;

/** A metric on offer, as the command line names it. */
export type MetricName = keyof typeof METRIC_TITLES;

/** The same, for a menu. */
export const METRIC_OPTIONS = Object.entries(METRIC_TITLES) as [MetricName, string][];

/** One term of a composed metric. */
export interface Part {
  readonly metric: MetricName;
  readonly columns: readonly string[];
  /** 1 by default. */
  readonly weight?: number;
}

/** How to measure distance. Left out, it is whatever suits the file. */
export type Measure =
  | { readonly kind: "named"; readonly metric: MetricName }
  | { readonly kind: "weighted"; readonly weights: ReadonlyMap<string, number | undefined> }
  | { readonly kind: "composed"; readonly combine: "sum" | "maximum"; readonly parts: readonly Part[] };

/** What the user can correct in how a file is read. */
export type Reading = Omit<ReadOptions, "name" | "size" | "takes" | "labels" | "like" | "signal">;

/** All that a worker needs to make a tree. */
export interface Job {
  readonly file: File;
  readonly reading: Reading;
  readonly measure?: Measure;
}

/** What a worker makes of a job. */
export interface Outcome {
  readonly tree: DendrogramData;
  readonly projections: readonly Projection[];
  /** Undefined for a saved tree. */
  readonly account: Account | undefined;
  readonly warnings: readonly string[];
  /** The time that the clustering took. */
  readonly seconds: number | undefined;
}

/** What a worker is doing. */
export interface Activity {
  readonly text: string;
  readonly fraction?: number;
}

/** What a worker posts while it has a job. */
export type Report =
  { readonly activity: Activity } | { readonly outcome: Outcome } | { readonly failure: string };
