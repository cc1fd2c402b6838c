import {
  type Dissimilarity,
  defineMetric,
  type Items,
  type Matrix,
  toMatrix,
  type Vector,
} from "@primlink/core";
import { normGeometry } from "./norm.js";

/** The widest gap between rows of numbers. */
export const chebyshev = defineMetric({
  name: "chebyshev",
  description: "The widest gap between rows of numbers",
  module: import.meta.url,
  create: () => ({ bind: (items: Items<Vector>, describe) => bindMatrix(toMatrix(items, describe)) }),
});

function bindMatrix(matrix: Matrix): Dissimilarity {
  const { data, rows, columns } = matrix;
  return {
    size: rows,
    distance(i, j) {
      let widest = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        widest = Math.max(widest, Math.abs(data[a] - data[b]));
      }
      return widest;
    },
    geometry: normGeometry(matrix, Infinity),
  };
}
