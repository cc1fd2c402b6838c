import type { Batch, NumericArray, Sheet } from "@primlink/core";
import { badFile } from "../errors.js";
import { allocate } from "../growing-array.js";
import { checkShape } from "../limits.js";

/** The entries of a sparse matrix, row after row. Those of row i lie from `starts[i]` up to `starts[i + 1]`. */
export interface CompressedRows {
  readonly starts: NumericArray;
  readonly indices: NumericArray;
  readonly values: NumericArray;
}

/** A sparse matrix as a file stores it: by rows, by columns, or as entries in any order, with indices from 0. */
export type SparseMatrix = {
  readonly rows: number;
  readonly columns: number;
  readonly values: NumericArray;
} & (
  | { readonly by: "rows" | "columns"; readonly starts: NumericArray; readonly indices: NumericArray }
  | { readonly by: "entries"; readonly rowOf: NumericArray; readonly columnOf: NumericArray }
);

/** A sparse matrix as a container gives it: a row for each, with its `indices`, its `values` and its dense `size`. */
export function toSparseSheet(matrix: SparseMatrix, format: string): Sheet {
  const { rows, columns } = matrix;
  checkShape(rows, 0);
  const { starts, indices, values } = toCompressedRows(matrix);
  function* batches(): Generator<Batch> {
    for (let first = 0; first < rows; first += 1024) {
      const toRow = (row: number) => [
        ...[indices, values].map((all) => all.subarray(starts[row], starts[row + 1])),
        columns,
      ];
      yield { rows: Array.from({ length: Math.min(1024, rows - first) }, (_, at) => toRow(first + at)) };
    }
  }
  return { format, names: ["indices", "values", "size"], size: rows, batches: batches() };
}

/** A counting sort by row, where the entries are not in that order. */
export function toCompressedRows(matrix: SparseMatrix): CompressedRows {
  const { rows, values } = matrix;
  if (matrix.by !== "entries") checkStarts(matrix, matrix[matrix.by]);
  if (matrix.by === "rows") return matrix;
  const [rowOf, columnOf] =
    matrix.by === "entries" ? [matrix.rowOf, matrix.columnOf] : [matrix.indices, expand(matrix.starts)];
  const { length } = columnOf;
  if (rowOf.length < length || values.length < length) throw damaged();
  const starts = allocate(Float64Array, rows + 2);
  for (let at = 0; at < length; at++) {
    if (!(rowOf[at] >= 0 && rowOf[at] < rows)) throw damaged();
    starts[rowOf[at] + 2]++;
  }
  for (let row = 2; row < rows + 2; row++) starts[row] += starts[row - 1];
  const indices = allocate(Float64Array, length);
  const sorted = allocate(values.constructor as new (length: number) => NumericArray, length);
  for (let at = 0; at < length; at++) {
    const to = starts[rowOf[at] + 1]++;
    indices[to] = columnOf[at];
    sorted[to] = values[at];
  }
  return { starts: starts.subarray(0, rows + 1), indices, values: sorted };
}

function checkStarts({ starts, indices, values }: CompressedRows, count: number): void {
  const isWhole =
    starts.length === count + 1 &&
    starts[0] === 0 &&
    starts[count] <= Math.min(indices.length, values.length);
  if (!isWhole || starts.some((start, at) => start < starts[at - 1])) throw damaged();
}

/** Each entry's row or column. */
function expand(starts: NumericArray): Int32Array {
  const owners = allocate(Int32Array, starts[starts.length - 1]);
  for (let at = 0; at + 1 < starts.length; at++) owners.fill(at, starts[at], starts[at + 1]);
  return owners;
}

function damaged(): Error {
  return badFile("The indices of the sparse matrix do not fit its shape. It is damaged, so save it again.");
}
