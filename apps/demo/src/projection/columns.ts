import type { Matrix } from "@primlink/core";
import type { Projection } from "@primlink/views/layouts";

/** One column of a matrix. */
export function columnOf({ data, rows, columns }: Matrix, column: number): Float64Array {
  return new Float64Array(rows).map((_, row) => data[row * columns + column]);
}

/** Plots a table of two columns as it is (latitude upward), and one of a single column against the row number. */
export function plotColumns(matrix: Matrix, names: readonly string[]): Projection {
  const [across, up] = matrix.columns > 1 && /^lat(itude)?$/i.test(names[0]) ? [1, 0] : [0, 1];
  const titleOf = (column: number) =>
    /\D/.test(names[column] ?? "") ? names[column] : `column ${names[column] ?? column + 1}`;
  const x = columnOf(matrix, across);
  const y = matrix.columns > 1 ? columnOf(matrix, up) : x.map((_, row) => row + 1);
  const axes = [titleOf(across), matrix.columns > 1 ? titleOf(up) : "row"] as const;
  return { name: "Columns", caption: "The values as they are, joined by the spanning tree.", x, y, axes };
}
