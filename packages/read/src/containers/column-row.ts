import type { Cell, Column, Matrix } from "@primlink/core";
import { CellRow } from "../grid/row.js";

/** Tells a column of vectors from one of cells. */
export function isVectorColumn(column: Column | undefined): column is Matrix {
  return column !== undefined && "data" in column;
}

/** A row across columns, which stay where their container put them. */
export class ColumnRow extends CellRow {
  constructor(
    line: number,
    private readonly columns: readonly Column[],
    private readonly row: number,
  ) {
    super(line, columns.length);
  }

  cell(column: number): Cell {
    const { row } = this;
    const cells = this.columns[column];
    return isVectorColumn(cells)
      ? cells.data.subarray(row * cells.columns, (row + 1) * cells.columns)
      : cells?.[row];
  }

  /** A float32 gets the fewest digits that tell it from the next: 0.1, not 0.10000000149011612. */
  override text(column: number): string {
    const value = this.columns[column] instanceof Float32Array ? this.plain(column) : Number.NaN;
    for (let digits = 6; Number.isFinite(value) && digits <= 9; digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.fround(short) === value) return String(short);
    }
    return super.text(column);
  }
}
