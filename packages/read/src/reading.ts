import type { Dissimilarity, Items, Recipe } from "@primlink/core";
import type { InputKind, ReadOptions } from "./options.js";

/** What every stage is given: the checked options, and lists to which it adds what the user should hear. */
export interface Context extends Omit<ReadOptions, "like"> {
  readonly like?: Coding;
  /** How the file is stored, such as "gzip" and "tab-separated". */
  readonly format: string[];
  readonly warnings: string[];
}

/** What the reader of one kind of file returns. */
export interface Reading {
  readonly kind: InputKind;
  readonly size: number;
  readonly content:
    | { readonly items: Items<unknown>; readonly metric: Recipe | undefined }
    | { readonly dissimilarity: Dissimilarity };
  readonly labels: readonly string[] | undefined;
  /** Where an item is in the file, such as "line 7". */
  readonly place: (item: number) => string;
  /** What follows the number of items in the account, such as "× 8 columns". */
  readonly extent: string;
  readonly selection?: Selection;
  readonly dropped?: readonly string[];
  readonly coding?: Pick<Coding, "scaling" | "alleles">;
}

/** The part that each column plays, by index. */
export interface Selection {
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  readonly label: number | undefined;
  readonly used: readonly number[];
}

/** The mean and standard deviation of each column. */
export interface Scaling {
  readonly means: Float64Array;
  readonly deviations: Float64Array;
}

/** What it takes to code a second file like a first. */
export interface Coding extends Pick<ReadOptions, "takes" | "missing" | "countAll"> {
  readonly kind: InputKind;
  readonly selection?: Selection;
  /** The number of columns, if the items are a matrix. */
  readonly width?: number;
  readonly scaling?: Scaling;
  /** For each locus, the code of each allele. */
  readonly alleles?: readonly ReadonlyMap<string, number>[];
}
