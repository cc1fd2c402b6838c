import {
  type Dissimilarity,
  defineMetric,
  type Items,
  type Matrix,
  toMatrix,
  type Vector,
} from "@primlink/core";
import { areSparse, type SparseRow, sumOfSquaredDifferences } from "./sparse.js";

/** Straight-line distance between rows of numbers, dense or sparse, right at any scale. */
export const euclidean = defineMetric({
  name: "euclidean",
  description: "Straight-line distance between rows of numbers",
  module: import.meta.url,
  create: () => ({
    bind: (items: Items<Vector | SparseRow>, describe) =>
      areSparse(items, describe) ? bindSparse(items) : bindMatrix(toMatrix(items as Items<Vector>, describe)),
  }),
});

/** Above this, whatever underflowed in a sum of squares is too small to show in it. */
const LEAST_SAFE_SUM = 2 ** -900;

/** The root of a sum of squares. Where those overflow or underflow, a power of two rescales them without rounding. */
function rootOf(sumOfSquares: (i: number, j: number, scale: number) => number): Dissimilarity["distance"] {
  return (i, j) => {
    const sum = sumOfSquares(i, j, 1);
    if (sum > LEAST_SAFE_SUM && sum < Infinity) return Math.sqrt(sum);
    const scale = sum > 1 ? 2 ** -600 : 2 ** 600;
    return Math.sqrt(sumOfSquares(i, j, scale)) / scale;
  };
}

function bindSparse(rows: readonly SparseRow[]): Dissimilarity {
  const distance = rootOf((i, j, scale) => sumOfSquaredDifferences(rows[i], rows[j], scale));
  const geometry = { kind: "sparse", measure: "euclidean", rows, gapOf: distance, heightAt: Number } as const;
  return { size: rows.length, distance, geometry };
}

function bindMatrix({ data, rows, columns }: Matrix): Dissimilarity {
  return {
    size: rows,
    distance: rootOf((i, j, scale) => {
      let sum = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        const difference = (data[a] - data[b]) * scale;
        sum += difference * difference;
      }
      return sum;
    }),
    geometry: {
      kind: "points",
      dimensions: columns,
      writePoint(item, target, offset) {
        for (let c = 0, first = item * columns; c < columns; c++) target[offset + c] = data[first + c];
      },
      heightAt: Number,
    },
  };
}
