import type { MetricDefinition } from "@primlink/core";
import type { Dataset } from "./dataset.js";

/** The contents of a file, plain or gzipped. A string is the text itself, never a path. */
export type Source =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** What a file can hold, as `--input` names it. */
export const INPUT_KINDS = ["table", "matrix", "edges", "profiles", "fasta", "lines"] as const;

/** What a file holds. Whether it is stored as text, JSON or .npy is a separate matter, which its bytes tell. */
export type InputKind = (typeof INPUT_KINDS)[number];

/** How to read a file. Whatever is left out is detected, and messages name each option by the flag given here. */
export interface ReadOptions {
  /** The file's name, for messages and as a hint. */
  readonly name?: string;
  /** The file's length in bytes, as stored. It lets a stream be read in less memory. */
  readonly size?: number;
  /** `--input`: what the file holds. */
  readonly kind?: InputKind;
  /** The items that the metric wants. Left out, they suit the dataset's own `metric`. */
  readonly takes?: MetricDefinition["takes"];
  /** `--label`: the column of labels, by name or by number from 1. `--no-label` (false): there is none. */
  readonly label?: string | false;
  /** `--labels`: a file of labels, one per line, in the order of the items. */
  readonly labels?: Source;
  /** `--columns`: the columns to use, by name, by number from 1, or as ranges such as "3-7" or "3-". */
  readonly columns?: readonly string[];
  /** `--header`, `--no-header`: whether the first row names the columns. */
  readonly header?: boolean;
  /** `--skip`: how many lines to pass over before the table. */
  readonly skip?: number;
  /** `--delimiter`: one character, or "comma", "tab", "semicolon" or "space". */
  readonly delimiter?: string;
  /** `--decimal`: the decimal mark, "." or ",", also spelled "point" and "comma". */
  readonly decimal?: string;
  /** `--encoding`: such as "utf-8", "utf-16le", "windows-1252" or "shift_jis". */
  readonly encoding?: string;
  /** `--standardize`: scale each column to mean 0 and standard deviation 1. */
  readonly standardize?: boolean;
  /** `--missing`: the cells that mean "no value", in place of the usual ones. An empty cell always does. */
  readonly missing?: readonly string[];
  /** `--min-called`: drop profiles and sequences in which less than this share, from 0 to 1, is called. */
  readonly minCalled?: number;
  /** `--count-all`: in an alignment, count gaps and every letter, not only A, C, G and T. */
  readonly countAll?: boolean;
  /** An earlier dataset whose columns, codes and scaling this one must share, so that their items compare. */
  readonly like?: Dataset;
  /** Cancels the reading, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}
