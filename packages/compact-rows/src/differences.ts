import type { SparseRow } from "./sparse-rows.js";

/** The sum of the squares of two rows' differences, each times `scale`, in the order of their indices. */
export function sumOfSquaredDifferences(first: SparseRow, second: SparseRow, scale = 1): number {
  let sum = 0;
  for (let a = 0, b = 0; a < first.indices.length || b < second.indices.length; ) {
    const gap = (first.indices[a] ?? Infinity) - (second.indices[b] ?? Infinity);
    const difference = ((gap > 0 ? 0 : first.values[a++]) - (gap < 0 ? 0 : second.values[b++])) * scale;
    sum += difference * difference;
  }
  return sum;
}
