import type { Naming } from "../conventions/naming.js";
import type { PrimOrder } from "../graph/heap-prim.js";
import type { Recipe } from "../metric/dissimilarity.js";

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
