import type { DescribeItem, Dissimilarity, InputRows, Items, MetadataColumn, Recipe } from "@primlink/core";
import type { InputKind } from "./kinds.js";
import type { Said } from "./remarks.js";
import type { Source } from "./source.js";

/** How a file was read. It is plain data, so a worker can post it. */
export interface Account {
  /** All of this in one line, for the user. */
  readonly text: string;
  readonly kind: InputKind;
  /** How the file is stored, such as "comma-separated, UTF-16, gzip" or ".npy float32". */
  readonly format: string;
  /** The number of items. */
  readonly size: number;
  /** Every column, in the file's order. A column with no name goes by its number from 1. */
  readonly columns: readonly string[];
  /** The column that gave the labels. */
  readonly label?: string;
  /** The columns that the items are made of, in the items' order. */
  readonly used: readonly string[];
  readonly leftOut: readonly string[];
  /** The labels of the items that `minCalled` or `dropIncomplete` dropped. */
  readonly dropped: readonly string[];
}

/** A field of records, and what it holds where it is not null. A date is a `Date`. */
export interface Field {
  readonly name: string;
  readonly type: "number" | "date" | "text" | "boolean" | "vector" | "list";
}

/** What it takes to tell whether an item is the same as it was in an earlier file. */
export interface Provenance {
  /** The columns that the items are made of. */
  readonly columns?: readonly string[];
  /** The options that were given and change what a cell means. */
  readonly options: Readonly<Record<string, boolean | string | readonly string[]>>;
  /** Whether each item was scaled by all the others. */
  readonly isRescaled: boolean;
  /** Where an item depends on other rows, what its own row says: its alleles ("" if not called), or its unscaled numbers. */
  readonly contentOf?: (item: number) => ArrayLike<string | number>;
  /** The share of a sample's loci or sites that were called, from 0 to 1. */
  readonly calledShare?: (item: number) => number;
}

interface Described extends Said {
  /** A plugin's interpretation counts as a table if it gives items, and as a matrix if it gives distances. */
  readonly kind: InputKind;
  /** The number of items. */
  readonly size: number;
  /** A label per item, if the file has any. */
  readonly labels: readonly string[] | undefined;
  /** Names an item by its place in the file, such as `line 7 ("oak")`. Pass it to `cluster`. */
  readonly describe: DescribeItem;
  readonly account: Account;
  /** Under `keepMetadata`: the columns that were left out or that `show` names, and the plain fields of records. */
  readonly metadata?: readonly MetadataColumn[];
  /** With no `takes` or `columns`: the columns that were left out only for their type, which a metric of records would measure. */
  readonly unmeasured: readonly string[];
  /** Opens the same source again, for the rows that gave the items, or only some `items` in rising order. */
  readonly readRows: (source: Source, items?: ArrayLike<number>) => Promise<InputRows>;
  /** What `like` needs to code another file in the same way. Its contents are private. */
  readonly coding: unknown;
}

/** Items, which a metric must measure. */
export interface ItemDataset extends Described {
  /** A matrix of numbers, codes or [latitude, longitude]; or an array of strings or of records. */
  readonly items: Items<unknown>;
  /**
   * The metric that suits the items, unless they are strings or records. Its options describe the items
   * (`missing: [0]`), so they also apply when the user asks for this metric by name.
   */
  readonly metric: Recipe | undefined;
  /** The fields of the items, if they are records. */
  readonly fields?: readonly Field[];
  readonly provenance: Provenance;
  readonly dissimilarity?: undefined;
}

/** Distances that the file gave: a matrix or an edge list. */
export interface DistanceDataset extends Described {
  readonly dissimilarity: Dissimilarity;
  readonly items?: undefined;
  readonly metric?: undefined;
  readonly fields?: undefined;
  readonly provenance?: undefined;
}

/** What there is to cluster in a file. */
export type Dataset = ItemDataset | DistanceDataset;

/** A tree that primlink saved as JSON. `fromJson` loads the text. */
export interface SavedTree {
  readonly kind: "tree";
  readonly text: string;
}
