import type { PrimOrder } from "../graph/heap-prim.js";
import type { Recipe } from "../metric/dissimilarity.js";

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

/** All that a dendrogram is made of. It is plain data, so it can be stored or posted to a worker. */
export interface DendrogramData extends PrimOrder {
  /** A label per item, in input order. */
  readonly labels?: readonly string[];
  /** The name of the metric. */
  readonly metric?: string;
  /** The name of the engine that found the spanning tree. */
  readonly engine?: string;
  /** The metric as plain data, if it has a recipe. */
  readonly recipe?: Recipe;
  /** If set, the heights are mutual reachabilities. */
  readonly minSamples?: number;
  /** With `minSamples`, the core of each item, in input order. */
  readonly cores?: Float64Array;
  /** If set, every edge and every core above this is at Infinity. */
  readonly maxHeight?: number;
  /** The names of some cuts' clusters, by the cut's title. */
  readonly names?: Readonly<Record<string, Naming>>;
  /** What lets the tree grow: JSON data that is stored with it, and that core does not read. */
  readonly history?: unknown;
}
