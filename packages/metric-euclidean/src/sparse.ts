// This package is part of the smallest install, so it has its own of what others take from @primlink/compact-rows.
import { type DescribeItem, type Items, PrimlinkError } from "@primlink/core";

/** A row of numbers by those that are not 0: rising indices from 0, and a value for each. */
export interface SparseRow {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** Whether items are sparse rows. If the first is one and another is not, it throws an error that names that. */
export function areSparse(items: Items<unknown>, describe: DescribeItem): items is readonly SparseRow[] {
  const rows = items as readonly SparseRow[];
  if (!rows[0]?.indices) return false;
  const bad = rows.findIndex((row) => !isSparse(row ?? {}));
  if (bad < 0) return true;
  const message = `Expected rising indices from 0, with a finite value for each, in ${describe(bad)}.`;
  throw new PrimlinkError("BAD_ITEMS", message, { items: [bad] });
}

function isSparse({ indices, values }: SparseRow): boolean {
  for (let at = 0; at < indices?.length; at++) {
    const index = indices[at];
    if (index >>> 0 !== index || index <= indices[at - 1] || !Number.isFinite(values?.[at])) return false;
  }
  return values?.length - indices?.length === 0;
}

/** The sum of the squares of two rows' differences, each times `scale`, in the order of their indices. */
export function sumOfSquaredDifferences(first: SparseRow, second: SparseRow, scale: number): number {
  let sum = 0;
  for (let a = 0, b = 0; a < first.indices.length || b < second.indices.length; ) {
    const gap = (first.indices[a] ?? Infinity) - (second.indices[b] ?? Infinity);
    const difference = ((gap > 0 ? 0 : first.values[a++]) - (gap < 0 ? 0 : second.values[b++])) * scale;
    sum += difference * difference;
  }
  return sum;
}
