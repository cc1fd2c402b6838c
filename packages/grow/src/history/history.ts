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
