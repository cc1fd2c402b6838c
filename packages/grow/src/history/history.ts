import type { Naming } from "@primlink/core";

/** The version of what follows. It is stored in saved trees, so a field may be added but never changed. */
export const HISTORY_VERSION = 1;

/** What a tree carries so that it can grow. It is JSON data. */
export interface History {
  readonly version: number;
  /** 1 for a first run, and one more for each that follows. */
  readonly run: number;
  /** By the cut's title. It has every cut that was ever asked for. */
  readonly cuts: Readonly<Record<string, Ledger>>;
  /** Absent if the tree was built from distances, or from items that cannot be digested. */
  readonly basis?: Basis;
  /** The items that are new in this run. A first run has no list. */
  readonly newItems?: readonly number[];
  /** The items with few calls, each with the share that it has. */
  readonly poorlyCalled?: readonly (readonly [item: number, share: number])[];
  /** The items that went and have not come back, oldest first. */
  readonly absences?: readonly Absence[];
  /** After a run with nothing new: what each cut had to tell before it. */
  readonly last?: Readonly<Record<string, News>>;
}

export type News = Pick<Naming, "changes" | "newItems">;

/** The items that one run lacked. Each list is by item. */
export interface Absence {
  /** A digest of each label, which is not kept. */
  readonly labelDigests: readonly number[];
  /** Of the items themselves, for as long as later ones can be compared with them. */
  readonly digests?: readonly number[];
  /** By title: the name that each item had, or null; and the cut's `next` at that time. */
  readonly cuts: Readonly<
    Record<string, { readonly names: readonly (string | null)[]; readonly next: number }>
  >;
}

/** The names of one cut, as they stood when it was last asked for. */
export interface Ledger {
  /** The least number that has not been a name. */
  readonly next: number;
  readonly retired: readonly Retirement[];
  readonly names: readonly string[];
  /** For each item, an index into `names`; −1 for noise, and for an item that came later. */
  readonly members: readonly number[];
  /** For each name, how many members have gone while the cut was not asked for. */
  readonly lost?: readonly number[];
  /** How a number becomes a name, if not by itself. */
  readonly pattern?: Pattern;
  /** The items that have changed or come back since, and so may bridge two names. */
  readonly suspects?: readonly number[];
  /** The items that have come back since, to the names that they had. */
  readonly returned?: readonly number[];
  /** The numbers from here on were dealt while most items were away, and yield to the others. */
  readonly provisional?: number;
}

/** Names such as `cluster_81` or `OB-007`. */
export interface Pattern {
  readonly prefix: string;
  /** The number is padded with zeros to this length. */
  readonly digits: number;
}

/** What became of a name that is no longer in use. */
export interface Retirement {
  readonly name: string;
  readonly run: number;
  /** The cluster that took most of its members. Absent if none is left in any. */
  readonly into?: string;
}

/** What a tree's distances rest on, besides the metric's recipe. */
export interface Basis {
  readonly columns?: readonly string[];
  /** The options of reading, each as JSON text. */
  readonly options: Readonly<Record<string, string>>;
  readonly isRescaled: boolean;
  readonly probes: readonly Probe[];
  /** By item. */
  readonly digests: readonly number[];
}

/** Two items and their distance. That is text, since it may be Infinity. */
export type Probe = readonly [i: number, j: number, distance: string];
