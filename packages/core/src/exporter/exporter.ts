import type { CutOptions } from "../dendrogram/cut.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";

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
}

/** What is known of a result besides its tree and its cuts. */
export interface About {
  readonly metadata?: readonly MetadataColumn[];
  /** The name of the file that was clustered. */
  readonly input?: string;
  /** The version of primlink. */
  readonly version?: string;
}

/** What an exporter can do without, which spares the command line some work. Each is needed unless it is false. */
export interface Needs {
  /** False if only the cuts are read, so that a tree with a ceiling above them will do. */
  readonly wholeTree?: boolean;
  readonly metadata?: boolean;
}

/** Writes a dendrogram as text. */
export interface Exporter {
  readonly name: string;
  /** Yields the text in chunks, so that a million leaves stream. `cuts` are those the user asked for. */
  readonly write: (tree: Dendrogram, cuts?: readonly CutOptions[], about?: About) => Iterable<string>;
  readonly needs?: Needs;
}
