import type { Matrix } from "@primlink/core";
import type { Projection } from "./projection.js";

/** One column of a matrix. */
export function columnOf({ data, rows, columns }: Matrix, column: number): Float64Array {
  return new Float64Array(rows).map((_, row) => data[row * columns + column]);
}

/** Plots a table of two columns as it is, and one of a single column against the row number. */
export function plotColumns(matrix: Matrix, names: readonly string[]): Projection {
  const x = columnOf(matrix, 0);
  const y = matrix.columns > 1 ? columnOf(matrix, 1) : x.map((_, row) => row + 1);
  const titleOf = (name = "") => (/^\d*$/.test(name) ? `column ${name}` : name);
  const axes = [titleOf(names[0]), matrix.columns > 1 ? titleOf(names[1]) : "row"] as const;
  return { name: "Columns", caption: "The values as they are, joined by the spanning tree.", x, y, axes };
}
