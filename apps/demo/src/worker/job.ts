import type { CutOptions, DendrogramData, MetadataColumn, Question } from "@primlink/core";
import type { Account, ReadOptions } from "@primlink/read";
import type { Projection } from "@primlink/views/layouts";

/** How to measure distance: as `--metric` takes it, or Euclidean with a weight for each column. */
export type Measure = string | ReadonlyMap<string, number | undefined>;

/** What the user can correct in how a file is read. */
export type Reading = Omit<
  ReadOptions,
  "name" | "size" | "readers" | "takes" | "fields" | "keepMetadata" | "labels" | "like" | "signal"
>;

/** A file, and how to read it. */
export interface Input {
  readonly file: File;
  readonly reading: Reading;
}

/** All that a worker needs to make a tree. */
export interface Job extends Input {
  /** Left out, it is whatever suits the file. */
  readonly measure?: Measure;
  /** It is lowered to the number of items. */
  readonly minSamples?: number;
  readonly labels?: Input;
  readonly metadata?: Input & { readonly key?: string };
  /** `cut` is the one whose names are wanted, if the file does not say which cuts it has names for. */
  readonly previous?: Input & { readonly cut?: CutOptions };
}

/** The files that go with the one that is clustered. */
export type Companion = "labels" | "metadata" | "previous";

/** Something that the user should know, with the other readings that it offers. */
export interface Remark {
  readonly text: string;
  readonly choices?: Question["choices"];
  /** The file that it is about, unless that is the main one. */
  readonly about?: Companion;
}

/** What a worker makes of a job. */
export interface Outcome {
  readonly tree: DendrogramData;
  readonly projections: readonly Projection[];
  readonly metadata: readonly MetadataColumn[];
  /** Undefined for a saved tree. */
  readonly account: Account | undefined;
  readonly warnings: readonly Remark[];
  /** What the metric and the engines had to say of their work. */
  readonly notes: readonly string[];
  /** The time that the clustering took. */
  readonly seconds: number | undefined;
  /** The columns of the joined file, and the one that held the labels. */
  readonly joined?: { readonly columns: readonly string[]; readonly key: string };
  /** The cuts that have lasting names. */
  readonly cuts: readonly CutOptions[];
  /** The titles of the cuts that the previous tree has names for, those of plugins included. */
  readonly titles?: readonly string[];
  /** How the items differ from the previous tree's. */
  readonly growth?: string;
}

/** Why a job gave no tree. With choices, it is a question. */
export interface Failure extends Remark {
  /** Where the mistake is, if it is in the metric's expression. */
  readonly span?: readonly [start: number, end: number];
}

/** What a worker is doing. */
export interface Activity {
  readonly text: string;
  readonly fraction?: number;
  readonly note?: string;
}

/** What a worker posts while it has a job. */
export type Report =
  { readonly activity: Activity } | { readonly outcome: Outcome } | { readonly failure: Failure };
