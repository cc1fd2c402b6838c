import type { CutOptions } from "../dendrogram/cut.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import type { Remark } from "../remark.js";
import type { InputRows } from "./input-rows.js";

/** A column that describes the items and was not clustered on. Each array is indexed by item. */
export interface MetadataColumn {
  readonly name: string;
  readonly type: "number" | "date" | "text";
  /** As the file wrote them; "" is missing. */
  readonly texts: readonly string[];
  /** The number, or a date's first millisecond in UTC; NaN is missing. */
  readonly values?: Float64Array;
  /** For dates: the last day that each may mean, which only for a bare year or month is later than its value. */
  readonly ends?: Float64Array;
  /** Set where the metric measured this column too, as it may a field of a record. */
  readonly isFeature?: boolean;
  /** Set where the user asked to see it. What is made to be sent on leaves out the other measured columns. */
  readonly isShown?: boolean;
}

/** What is known of a result besides its tree and its cuts. */
export interface About {
  readonly metadata?: readonly MetadataColumn[];
  /** The name of the file that was clustered. */
  readonly input?: string;
  /** The version of primlink. */
  readonly version?: string;
  /** The names of the columns that were measured. */
  readonly measured?: readonly string[];
  /** The run's warnings. */
  readonly remarks?: readonly Remark[];
  /** Each item's known group, where it has one. */
  readonly truth?: MetadataColumn;
  /** The items whose clusters were asked for. */
  readonly focus?: readonly number[];
  /** With `focus`: the tree and the cuts of all the items, and the index there of each of this tree's. */
  readonly whole?: {
    readonly tree: Dendrogram;
    readonly cuts: readonly CutOptions[];
    readonly items: Int32Array;
  };
  /** Whether some of the metadata comes from another file. */
  readonly isJoined?: boolean;
  /** The time that the tree took. */
  readonly seconds?: number;
  /** The distances between the tree's items, unless the tree was a saved one. */
  readonly dissimilarity?: Dissimilarity;
  /** Opens the input's own rows, or rejects with why there are none. Ask for it with `Needs.rows`. */
  readonly rows?: () => Promise<InputRows>;
  /** Tells the user something about this output, such as what it left out. */
  readonly tell?: (remark: Remark) => void;
}

/** What an exporter needs, which spares a run some work. The tree and the metadata are needed unless they are false. */
export interface Needs {
  /** False if only the cuts are read, so that a tree with a ceiling above them will do. */
  readonly wholeTree?: boolean;
  readonly metadata?: boolean;
  /** Columns that its options name. It is given them even if they were measured. */
  readonly columns?: readonly unknown[];
  /** True if it has nothing to write without a cut. */
  readonly cuts?: boolean;
  /** True if it saves the tree's history, so that a later run can grow it. */
  readonly history?: boolean;
  /** True if it reads the input again, so that a pipe must be kept. */
  readonly rows?: boolean;
}

/** What any exporter may yield. `for await` takes both. */
export type Chunks = Iterable<string> | AsyncIterable<string | Uint8Array>;

/** Writes a dendrogram as text. An asynchronous one may also write bytes. */
export interface Exporter<Written extends Chunks = Iterable<string>> {
  readonly name: string;
  /** Yields the text in chunks, so that a million leaves stream. `cuts` are those the user asked for. */
  readonly write: (tree: Dendrogram, cuts?: readonly CutOptions[], about?: About) => Written;
  readonly needs?: Needs;
}
