import {
  type Dissimilarity,
  defineMetric,
  type Items,
  type Matrix,
  toMatrix,
  type Vector,
} from "@primlink/core";

/** Straight-line distance between rows of numbers, right at any scale. */
export const euclidean = defineMetric({
  name: "euclidean",
  description: "Straight-line distance between rows of numbers",
  module: import.meta.url,
  create: () => ({ bind: (items: Items<Vector>, describe) => bindMatrix(toMatrix(items, describe)) }),
});

/** Above this, whatever underflowed in a sum of squares is too small to show in it. */
const LEAST_SAFE_SUM = 2 ** -900;

function bindMatrix(matrix: Matrix): Dissimilarity {
  const { data, rows, columns } = matrix;
  return {
    size: rows,
    distance(i, j) {
      let sum = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        const difference = data[a] - data[b];
        sum += difference * difference;
      }
      return sum > LEAST_SAFE_SUM && sum < Infinity ? Math.sqrt(sum) : rescaledDistance(matrix, i, j, sum);
    },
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

/** For rows whose squares overflow or underflow. A power of two rescales them without rounding. */
function rescaledDistance({ data, columns }: Matrix, i: number, j: number, unsafeSum: number): number {
  const scale = unsafeSum === Infinity ? 2 ** -600 : 2 ** 600;
  let sum = 0;
  for (let c = 0; c < columns; c++) {
    const difference = (data[i * columns + c] - data[j * columns + c]) * scale;
    sum += difference * difference;
  }
  return Math.sqrt(sum) / scale;
}
