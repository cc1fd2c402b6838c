import {
  type Dissimilarity,
  defineMetric,
  type Items,
  type Matrix,
  toMatrix,
  type Vector,
} from "@primlink/core";
import { normGeometry } from "./norm.js";

/** The sum of the gaps between rows of numbers. */
export const manhattan = defineMetric({
  name: "manhattan",
  description: "The sum of the gaps between rows of numbers",
  module: import.meta.url,
  create: () => ({ bind: (items: Items<Vector>, describe) => bindMatrix(toMatrix(items, describe)) }),
});

function bindMatrix(matrix: Matrix): Dissimilarity {
  const { data, rows, columns } = matrix;
  return {
    size: rows,
    distance(i, j) {
      let sum = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        sum += Math.abs(data[a] - data[b]);
      }
      return sum;
    },
    geometry: normGeometry(matrix, 1),
  };
}
