import type { Costly, Problem } from "@primlink/core";
import { canRemake } from "@primlink/threads/remake";

/** Which pairs a search is about. */
interface Scope {
  /** A pair of two old items is never wanted. */
  readonly isOld: Uint8Array;
  /** Whether a pair of two other items is. */
  readonly pairsNew: boolean;
  readonly maxHeight?: number;
  readonly cores?: Float64Array;
}

/** The distances of one costly part to the pivots. */
export interface PivotTable {
  /** A row of all the items for each pivot; NaN where one is not known. */
  readonly distances: Float64Array;
  /** By item: how far rounding may have moved those. */
  readonly slack: Float64Array;
}

/** The state of a search that jobs read, in memory that all threads share. It changes only between two rounds of jobs. */
export interface Board extends Scope {
  readonly size: number;
  /** How many items are not old, and how many pairs are wanted. */
  readonly rows: number;
  readonly pairs: number;
  /** The tree so far, in Prim's order. In a search for neighbours all its heights are 0. */
  readonly order: Int32Array;
  readonly positions: Int32Array;
  readonly heights: Float64Array;
  /** By item: a pair below this would be among its nearest. */
  readonly radii: Float64Array;
  /** The pivots, and after them −1. */
  readonly pivots: Int32Array;
  /** By part, for those that obey the triangle inequality. */
  readonly tables: readonly (PivotTable | undefined)[];
  /** The pairs to measure. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly limits: Float64Array;
  /** The next job's number and the end of the round, and what those jobs are. */
  readonly queue: Int32Array;
  readonly task: Float64Array;
}

/** The most pairs that are measured in one round. */
export const MOST_IN_ROUND = 2 ** 16;
const MOST_PIVOTS = 128;

export function createBoard(problem: Problem, scope: Scope): Board {
  const { size, costly } = problem.dissimilarity;
  const Memory = canRemake(problem) ? SharedArrayBuffer : ArrayBuffer;
  const integers = (length: number) => new Int32Array(new Memory(4 * length));
  const numbers = (length: number) => new Float64Array(new Memory(8 * length));
  const old = scope.isOld.reduce((count, isOld) => count + isOld, 0);
  const pairs = countPairs(old, size - old, scope.pairsNew);
  // A pivot costs a call for each item. At most a quarter of the pairs are spent so.
  const pivots = Math.min(MOST_PIVOTS, Math.floor(pairs / size / 4));
  const round = Math.min(MOST_IN_ROUND, size * size);
  const [order, positions] = [integers(size), integers(size)];
  for (let item = 0; item < size; item++) order[item] = positions[item] = item;
  return {
    ...scope,
    size,
    rows: size - old,
    pairs,
    order,
    positions,
    heights: numbers(size),
    radii: numbers(size),
    pivots: integers(pivots + 1).fill(-1),
    tables: (costly as Costly).parts.map(({ triangle }) =>
      triangle ? { distances: numbers(pivots * size), slack: numbers(size) } : undefined,
    ),
    from: integers(round),
    to: integers(round),
    limits: numbers(round),
    queue: integers(2),
    task: numbers(8),
  };
}

export function countPairs(old: number, others: number, pairsNew: boolean): number {
  return old * others + (pairsNew ? (others * (others - 1)) / 2 : 0);
}

/** Whether a pair is wanted, and belongs to the row of its first item. So each pair has one row. */
export function isInRow({ isOld, pairsNew }: Scope, item: number, other: number): boolean {
  return !isOld[item] && (isOld[other] === 1 || (pairsNew && other < item));
}
