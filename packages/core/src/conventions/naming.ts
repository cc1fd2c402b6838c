/** What became of one cluster since the previous tree. */
export interface Change {
  readonly cluster: string;
  readonly change: "new" | "grown" | "merged" | "split" | "shrunk" | "gone";
  readonly size: number;
  /** How many of its items are new. */
  readonly added: number;
  /** The earlier clusters that it came from. */
  readonly from: readonly string[];
  /** For a merge, the new items that link those. */
  readonly bridges?: readonly number[];
  /** Why a merge may be false: its bridge is poorly called, or it has none. The text is whole sentences. */
  readonly doubt?: { readonly code: "POOR_BRIDGE" | "NO_BRIDGE"; readonly text: string };
}

/** The lasting names of one cut's clusters. */
export interface Naming {
  /** By the cluster's number. */
  readonly names: readonly string[];
  readonly changes?: readonly Change[];
  /** The items that are new since the previous tree. */
  readonly newItems?: readonly number[];
  /** The names that are no longer in use, each with the cluster that it is now in, if any. */
  readonly retired?: readonly { readonly name: string; readonly into?: string }[];
  /** In a part of a tree that cuts through clusters: how many items each has in the whole. */
  readonly sizes?: readonly number[];
}
