/** How some items were made from a file. A dataset from `read` has one. */
export interface Provenance {
  /** The columns that the items are made of, in order. */
  readonly columns?: readonly string[];
  /** The options that changed what a cell means. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Whether each item was rescaled by all the others. */
  readonly isRescaled?: boolean;
  /** Why no tree of these items can be built on another, as the end of a sentence. */
  readonly whyAfresh?: string;
  /** What an item says in itself, as plain data. It is digested in place of an item that holds codes or hides its state. */
  readonly contentOf?: (item: number) => unknown;
  /** The share of an item's loci or sites that were called, from 0 to 1. */
  readonly calledShare?: (item: number) => number;
}
