import type { MetricDefinition, Reader } from "@primlink/core";
import type { Dataset } from "./dataset.js";
import type { InputKind } from "./kinds.js";
import type { FileSource, Source } from "./source.js";

export type { FileSource, Source };

/** The order of day, month and year in dates such as 01/02/03. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** A column that records must have, and its type. A `cell` has the column's own, and a `number` may be a vector. */
export interface FieldRequest {
  readonly column: string;
  readonly as: "number" | "date" | "text" | "cell";
}

/** How to read a file. Whatever is left out is detected. */
export interface ReadOptions {
  /** The file's name, for messages and as a hint. */
  readonly name?: string;
  /** The file's length in bytes, as stored. It lets a stream be read in less memory. */
  readonly size?: number;
  /** Containers and interpretations from plugins, which are tried before the built-in ones. */
  readonly readers?: readonly Reader[];
  /** What the file holds, or the name of a reader. A container and a kind go together as "xlsx,matrix". */
  readonly kind?: InputKind | (string & {});
  /** The sheet of a workbook, the array of an archive, or the key of a table in JSON. */
  readonly sheet?: string;
  /** The items that the metric wants. Left out, they suit the dataset's own `metric`. */
  readonly takes?: MetricDefinition["takes"];
  /**
   * For records: chooses their fields, given the names of the columns. None stands for all but labels and ids.
   * For vectors it says that a column of lists will do instead, as the one field of records.
   */
  readonly fields?: (columns: readonly string[]) => readonly FieldRequest[] | undefined;
  /** Whether to gather the columns that describe the items, as the dataset's `metadata`. */
  readonly keepMetadata?: boolean;
  /**
   * Columns to gather as metadata, even if they are measured. One that the file lacks is ignored.
   * "all" is every column but vectors, unless over 100 are measured.
   */
  readonly show?: readonly string[] | "all";
  /** The column of known groups, if the file has it. It is gathered as metadata, and is no feature and no label. */
  readonly truth?: string;
  /** The column of labels, by name or by number from 1. False: there is none. */
  readonly label?: string | false;
  /** An array of labels or a file with one per line, in the order of the items. */
  readonly labels?: Source;
  /** The columns to use, by name, by number from 1, or as ranges such as "3-7", "3-" or "x:z". */
  readonly columns?: readonly string[];
  /** The columns not to use, named in the same ways. */
  readonly exclude?: readonly string[];
  /** The values of a matrix or a list of pairs rise with likeness. False: they do not. */
  readonly similarity?: boolean;
  /** The similarity that is at distance 0. It is 1, or 100 where values pass 1. */
  readonly similarityTop?: number;
  /** Whether the first row names the columns. */
  readonly header?: boolean;
  /** How many lines to pass over before the table. */
  readonly skip?: number;
  /** One character, or "comma", "tab", "semicolon" or "space". */
  readonly delimiter?: string;
  /** The decimal mark, "." or ",", also spelled "point" and "comma". */
  readonly decimal?: string;
  /** How to read a date such as 01/02/2024. */
  readonly dateOrder?: DateOrder;
  /** Such as "utf-8", "utf-16le", "windows-1252" or "shift_jis". */
  readonly encoding?: string;
  /** Scale each column to mean 0 and standard deviation 1. */
  readonly standardize?: boolean;
  /** The cells that mean "no value", in place of the usual ones. An empty cell always does. */
  readonly missing?: readonly string[];
  /** Drop profiles and sequences in which less than this share, from 0 to 1, is called. */
  readonly minCalled?: number;
  /** In an alignment, count gaps and every letter, not only A, C, G and T. */
  readonly countAll?: boolean;
  /** Leave out the rows of a table that lack a feature or a geometry, and list them. */
  readonly dropIncomplete?: boolean;
  /** What to take for a pair that is listed with several values. */
  readonly repeats?: "nearest" | "mean";
  /** The items are the file's columns, and the features its rows. */
  readonly transpose?: boolean;
  /** Whether a long alignment may come as an array of `Variant`s, which `hamming` takes, in place of a matrix. */
  readonly compact?: boolean;
  /** An earlier dataset whose columns, codes and scaling this one must share, so that their items compare. */
  readonly like?: Dataset;
  /** Cancels the reading, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}
