/** One costly function within a dissimilarity, on the items' indices. It keeps what has been measured. */
export interface CostlyPart {
  readonly triangle: boolean;
  readonly atLeast?: (i: number, j: number) => number;
  /** Calls the function on one pair. It may give anything above `limit` for a distance that is. */
  readonly measure: (i: number, j: number, limit: number) => number;
  /** Present if the function is asynchronous. It is then called in place of `measure`, and always gives the distances. */
  readonly request?: (from: Int32Array, to: Int32Array, options: Waiting) => Promise<Float64Array>;
  /** Counts a call, on whichever thread it was made, and keeps its answer; one above the limit only if the pair may recur. */
  readonly record: (i: number, j: number, value: number, limit: number, mayRecur: boolean) => void;
  /** A distance that was kept; NaN if it is only known to be above `limit`; undefined if it must be measured. */
  readonly recall: (i: number, j: number, limit: number) => number | undefined;
  readonly countCalls: () => number;
}

/** How to wait for an asynchronous function. */
export interface Waiting {
  readonly signal?: AbortSignal;
}

/** "My time goes into these parts, and I never fall as one of them rises." */
export interface Costly {
  /** The function that this speaks of. Beside any other, as after a wrapper has copied it, the claim is void. */
  readonly distance: (i: number, j: number) => number;
  readonly parts: readonly CostlyPart[];
  /** How the parts make the whole. Without it there is one part, which is the whole. */
  readonly formula?: CostlyFormula;
  /** Awaits what is asynchronous in some pairs, so that `distance` can give them at once. */
  readonly prepare: (from: ArrayLike<number>, to: ArrayLike<number>, options?: Waiting) => Promise<void>;
}

/** In both functions the parts' values, or lower bounds of them, stand in `values` from the index `first` on. */
export interface CostlyFormula {
  /** The whole, at those values. */
  readonly valueAt: (i: number, j: number, values: Float64Array, first: number) => number;
  /** A value of one part above which the whole is above `limit`. */
  readonly limitFor: (
    part: number,
    limit: number,
    i: number,
    j: number,
    values: Float64Array,
    first: number,
  ) => number;
}
