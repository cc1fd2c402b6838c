import type { DescribeItem } from "../errors.js";
import type { Edges } from "../graph/edges.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import type { Items } from "../metric/items.js";
import type { Metric } from "../metric/metric.js";

/** Each item's distance to its `minSamples`-th nearest item. No edge at an item is below its core. */
export interface Cores {
  readonly heights: Float64Array;
  /** The same in the geometry's own units, where they are known. */
  readonly gaps?: Float64Array;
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
  /** No edge above this is wanted. An engine may leave those out, or ignore this. */
  readonly maxHeight?: number;
  /** Span the mutual reachability max(core, core, distance), and return the cores too. An item counts itself. */
  readonly minSamples?: number;
  /** Span the mutual reachability with these cores. */
  readonly cores?: Cores;
  /** The spanning forest of the items that `isAmong` marks. An engine that heeds it need look at no other pair of them. */
  readonly known?: { readonly isAmong: Uint8Array; readonly edges: Edges };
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
  readonly checkpoint: (fraction: number, note?: string, calls?: number) => Promise<void> | undefined;
  /** The engines on offer, for one that hands parts of its problem on to `spanningTree`. */
  readonly engines?: readonly Engine[];
}

/** The n − 1 edges of a minimum spanning tree, in any order. Core measures the heights if they are left out. */
export type SpanningTree = Omit<Edges, "heights"> &
  Partial<Edges> & {
    /** By item, if the problem has `minSamples`. One above `maxHeight` may be given as Infinity. */
    readonly cores?: Float64Array;
  };

/** Which neighbours are wanted. Of equally near items the lesser comes first. */
export interface NeighbourQuery {
  /** Rank 1 is an item's nearest other item. */
  readonly ranks: readonly [first: number, last: number];
  /** Search only for the items from this index on, and only among those before it. */
  readonly from?: number;
}

/**
 * Finds a minimum spanning tree. It declines by throwing a `PrimlinkError` with the code CANNOT_RUN or
 * TOO_LARGE, and the next engine runs.
 */
export interface Engine {
  readonly name: string;
  /**
   * About how many seconds one thread would need, or undefined if the engine cannot take the problem.
   * The cheapest engine runs, so this must depend on the problem alone and never on a clock.
   */
  readonly cost: (problem: Problem) => number | undefined;
  readonly run: (problem: Problem, context: RunContext) => Promise<SpanningTree> | SpanningTree;
  /** The fields that it obeys. Any other engine is given the mutual reachability as a bare dissimilarity. */
  readonly heeds?: readonly ("minSamples" | "cores" | "known")[];
  /** Each item's neighbours of the wanted ranks, row after row; −1 where there are too few. */
  readonly neighbours?: (
    problem: Problem,
    query: NeighbourQuery,
    context: RunContext,
  ) => Promise<Int32Array> | Int32Array;
}
