import type { Draw } from "./draw.js";

/** The size of a table. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** The typed arrays that hold a table, by the names that NumPy gives them. */
export const TYPES = { float64: Float64Array, float32: Float32Array, int32: Int32Array, uint8: Uint8Array };

/** A table's values, row after row. */
export type Cells = Float64Array | Float32Array | Int32Array | Uint8Array;

/** Makes a synthetic table. */
export type Generate = (shape: Shape, draw: Draw) => Cells;

/** A table in which `rowAt` gives each row's function from column to value. */
export function tabulate<Type extends Cells>(
  Type: new (length: number) => Type,
  { rows, columns }: Shape,
  rowAt: (row: number) => (column: number) => number,
): Type {
  const cells = new Type(rows * columns);
  for (let row = 0; row < rows; row++) {
    const valueAt = rowAt(row);
    for (let column = 0; column < columns; column++) cells[row * columns + column] = valueAt(column);
  }
  return cells;
}

/** The rows of a table in another order. */
export function reorder<Type extends Cells>(cells: Type, columns: number, order: readonly number[]): Type {
  return cells.map((_, at) => cells[order[Math.floor(at / columns)] * columns + (at % columns)]) as Type;
}
