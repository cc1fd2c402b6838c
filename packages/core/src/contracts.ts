import type { CutOptions } from "./cut.js";
import type { Dendrogram } from "./dendrogram.js";
import type { Geometry } from "./geometry.js";
import type { Items } from "./items.js";

/** A size and a symmetric function of two indices. It need not obey the triangle inequality. */
export interface Dissimilarity {
  readonly size: number;
  /** A number from 0 to Infinity, the same for (i, j) and (j, i). It is called without `this`. */
  readonly distance: (i: number, j: number) => number;
  /** What lets an engine find the tree without calling `distance` on every pair. */
  readonly geometry?: Geometry;
}

/** Names an item in an error message, such as `row 3 ("oak")`. */
export type DescribeItem = (item: number) => string;

/** Binds items of some type to a dissimilarity. */
export interface Metric<Item> {
  readonly name: string;
  /** Validates and precomputes, once. It never changes the items. */
  readonly bind: (items: Items<Item>, describe: DescribeItem) => Dissimilarity;
  /** How another thread or machine can make the same metric. */
  readonly recipe?: Recipe;
  /** Never set. Without it any function would pass for a metric, since it too has a `name` and a `bind`. */
  readonly call?: never;
}

/** A bare function of two items. */
export interface DistanceFunction<Item> {
  (a: Item, b: Item): number;
  /** Every function has one. Left as it is, it would stop the compiler from inferring a metric's `bind`. */
  readonly bind: object;
}

/** A metric, or a bare function of two items. */
export type MetricLike<Item> = Metric<Item> | DistanceFunction<Item>;

/** A metric as plain data: the name of its definition, and the options it was given. */
export interface Recipe {
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** The URL of a module that exports the definition, by itself or in its default plugin. */
  readonly module?: string;
}

/** Edge e joins the items `from[e]` and `to[e]` at `heights[e]`. */
export interface Edges {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly heights: Float64Array;
}

/** What an engine is asked to span. */
export interface Problem {
  readonly dissimilarity: Dissimilarity;
  /** What the dissimilarity was bound from; absent when the caller brought a dissimilarity. */
  readonly source?: { readonly metric: Metric<never>; readonly items: Items<unknown> };
  /**
   * Only pairs with one item before this index and one from it on are wanted, as in a job between two
   * blocks. An engine may skip any of the other pairs, or ignore this.
   */
  readonly split?: number;
}

/** What an engine is given for one run. */
export interface RunContext {
  /** The most threads to use, the calling one included; undefined for one per core. */
  readonly threads: number | undefined;
  readonly signal: AbortSignal | undefined;
  readonly describe: DescribeItem;
  /**
   * Call this every few milliseconds with the share of the work done, and await what it returns. It
   * throws once the run is cancelled; now and then it reports progress and lets the event loop turn.
   * A note, such as "waiting for workers", is reported at once.
   */
  readonly checkpoint: (fraction: number, note?: string) => Promise<void> | undefined;
}

/** The n − 1 edges of a minimum spanning tree, in any order. Core measures the heights if they are left out. */
export type SpanningTree = Omit<Edges, "heights"> & Partial<Edges>;

/** Finds a minimum spanning tree. */
export interface Engine {
  readonly name: string;
  /**
   * About how many seconds one thread would need, or undefined if the engine cannot take the problem.
   * The cheapest engine runs, so this must depend on the problem alone and never on a clock.
   */
  readonly cost: (problem: Problem) => number | undefined;
  readonly run: (problem: Problem, context: RunContext) => Promise<SpanningTree> | SpanningTree;
}

/** Writes a dendrogram as text. */
export interface Exporter {
  readonly name: string;
  /** Yields the text in chunks, so that a million leaves stream. `cuts` are those the user asked for. */
  readonly write: (tree: Dendrogram, cuts?: readonly CutOptions[]) => Iterable<string>;
}
