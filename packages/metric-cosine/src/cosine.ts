import { areSparse, bindUnitRows, type SparseRow } from "@primlink/compact-rows";
import {
  type DescribeItem,
  type Dissimilarity,
  defineMetric,
  type Items,
  type Matrix,
  PrimlinkError,
  toMatrix,
  type Vector,
} from "@primlink/core";

/** One minus the cosine of the angle between rows of numbers, dense or sparse: from 0 to 2. */
export const cosine = defineMetric({
  name: "cosine",
  description: "One minus the cosine similarity of rows of numbers",
  module: import.meta.url,
  create: () => ({
    bind: (items: Items<Vector | SparseRow>, describe) =>
      areSparse(items, describe)
        ? bindUnitRows(toUnitRows(items, describe))
        : bindMatrix(toMatrix(items as Items<Vector>, describe), describe),
  }),
});

function bindMatrix(matrix: Matrix, describe: DescribeItem): Dissimilarity {
  const { unscaled, scales } = normalise(matrix, describe);
  const { data, rows, columns } = unscaled;
  return {
    size: rows,
    // For unit vectors 1 − u·v = |u − v|² / 2, and the second form does not cancel for near rows.
    distance(i, j) {
      const scaleA = scales[i];
      const scaleB = scales[j];
      let sum = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        const difference = data[a] * scaleA - data[b] * scaleB;
        sum += difference * difference;
      }
      return Math.min(sum / 2, 2);
    },
    geometry: {
      kind: "points",
      dimensions: columns,
      writePoint(item, target, offset) {
        const scale = scales[item];
        for (let c = 0, first = item * columns; c < columns; c++)
          target[offset + c] = data[first + c] * scale;
      },
      heightAt: (gap) => Math.min((gap * gap) / 2, 2),
    },
  };
}

/** A factor per row that makes it a unit vector. The rows are copied only if some square is out of range. */
function normalise(matrix: Matrix, describe: DescribeItem): { unscaled: Matrix; scales: Float64Array } {
  const { rows, columns } = matrix;
  const scales = new Float64Array(rows);
  let { data } = matrix;
  for (let row = 0; row < rows; row++) {
    let sum = sumOfSquares(data, row * columns, columns);
    if (isOutOfRange(sum)) {
      if (data === matrix.data) data = Float64Array.from(data);
      sum = rescale(data.subarray(row * columns, (row + 1) * columns), sum);
    }
    if (sum === 0) throw noDirection(row, describe);
    scales[row] = 1 / Math.sqrt(sum);
  }
  return { unscaled: { data, rows, columns }, scales };
}

function toUnitRows(rows: readonly SparseRow[], describe: DescribeItem): SparseRow[] {
  const all = new Float64Array(rows.reduce((count, { values }) => count + values.length, 0));
  let end = 0;
  return rows.map(({ indices, values: given }, row) => {
    const values = all.subarray(end, end + given.length);
    end += given.length;
    values.set(given);
    let sum = sumOfSquares(values, 0, values.length);
    if (isOutOfRange(sum)) sum = rescale(values, sum);
    if (sum === 0) throw noDirection(row, describe);
    const norm = Math.sqrt(sum);
    for (let at = 0; at < values.length; at++) values[at] /= norm;
    return { indices, values };
  });
}

const isOutOfRange = (sum: number) => sum < 2 ** -900 || sum === Infinity;

/** Brings a row's squares into range, and returns their new sum. A power of two does not round. */
function rescale(row: Matrix["data"], unsafeSum: number): number {
  const factor = unsafeSum === Infinity ? 2 ** -600 : 2 ** 600;
  for (let at = 0; at < row.length; at++) row[at] *= factor;
  return sumOfSquares(row, 0, row.length);
}

function noDirection(row: number, describe: DescribeItem): PrimlinkError {
  const message = `Cosine distance needs a direction, but ${describe(row)} is all zeros. Remove the row or use another metric.`;
  return new PrimlinkError("ZERO_VECTOR", message, { items: [row] });
}

function sumOfSquares(data: Matrix["data"], first: number, count: number): number {
  let sum = 0;
  for (let at = first; at < first + count; at++) sum += data[at] * data[at];
  return sum;
}
