import type {
  Choice,
  Container,
  Dissimilarity,
  Evidence,
  Interpretation,
  Items,
  Recipe,
} from "@primlink/core";
import type { Field, Provenance } from "./dataset.js";
import type { InputKind } from "./kinds.js";
import type { FieldRequest, ReadOptions } from "./options.js";
import type { Listener } from "./remarks.js";

/** What every stage is given: the checked options, and lists to which it adds what the user should hear. */
export interface Context extends Omit<ReadOptions, "like" | "kind">, Listener {
  readonly kind?: InputKind;
  /** The plugins' readers that `kind` named. */
  readonly container?: Named<Container>;
  readonly interpretation?: Named<Interpretation>;
  readonly like?: Coding;
  /** Whether the file is only metadata, in which a number that cannot be read for sure is just text. */
  readonly isMetadata?: boolean;
  /** Whether a program handed over an array, whose elements are its items. */
  readonly isInMemory?: boolean;
  /** Whether the rows are read to be written out, so that records stay whole. */
  readonly isVerbatim?: boolean;
  /** How the file is stored, such as "gzip" and "tab-separated". */
  readonly format: string[];
}

/** A reader of either sort. */
export type Named<Part> = Part & { readonly name: string };

/** Evidence for a reading, with the answers that would select it. */
export interface Claim extends Evidence {
  readonly choices: readonly Choice[];
}

/** What the reader of one kind of file returns. */
export interface Reading extends Pick<Provenance, "contentOf"> {
  readonly kind: InputKind;
  /** What to call the file, where its kind's name will not do. */
  readonly noun?: string;
  readonly size: number;
  readonly content:
    | {
        readonly items: Items<unknown>;
        readonly metric: Recipe | undefined;
        readonly fields?: readonly Field[];
      }
    | { readonly dissimilarity: Dissimilarity };
  readonly labels: readonly string[] | undefined;
  /** Where an item is in the file, such as "line 7". */
  readonly place: (item: number) => string;
  /** Where each item is a row: the line of every row, those that were dropped included. */
  readonly lines?: ArrayLike<number>;
  /** What follows the number of items in the account, such as "× 8 columns". */
  readonly extent: string;
  readonly selection?: Selection;
  /** The columns that describe the items, if they were asked for. */
  readonly notes?: readonly TextColumn[];
  /** The share of each sample that was called. */
  readonly called?: Float64Array;
  /** The labels of the samples that were dropped, and the rows of those that were not. */
  readonly dropped?: readonly string[];
  readonly kept?: readonly number[];
  readonly coding?: Pick<
    Coding,
    "width" | "scaling" | "alleles" | "fields" | "interpretation" | "isSparse" | "hexDigits"
  >;
}

/** A column as the file wrote it. */
export interface TextColumn {
  readonly name: string;
  readonly texts: readonly string[];
  /** Its numbers, with NaN for any other cell. Left out if the container says that it is text. */
  readonly numbers?: Float64Array;
  /** Whether it is also a field of the items. */
  readonly isFeature: boolean;
}

/** The part that each column plays, by index. */
export interface Selection {
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  readonly label: number | undefined;
  readonly used: readonly number[];
  readonly unmeasured?: readonly number[];
}

/** The mean and standard deviation of each column. */
export interface Scaling {
  readonly means: Float64Array;
  readonly deviations: Float64Array;
}

/** How one field of records was read. */
export interface FieldCoding extends FieldRequest, Pick<ReadOptions, "dateOrder"> {}

/** What it takes to code a second file like a first. */
export interface Coding extends Pick<ReadOptions, "takes" | "missing" | "countAll"> {
  readonly kind: InputKind;
  /** The name of the plugin's interpretation that read it. */
  readonly interpretation?: string;
  readonly selection?: Selection;
  /** The number of values in each item, if the items are rows. */
  readonly width?: number;
  readonly isSparse?: boolean;
  /** The length of each item, if the items are hashes. */
  readonly hexDigits?: number;
  readonly scaling?: Scaling;
  /** For each locus, its alleles in the order of their codes from 1. */
  readonly alleles?: readonly (readonly (string | number)[])[];
  readonly fields?: readonly FieldCoding[];
}
