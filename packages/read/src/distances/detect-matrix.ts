import { ambiguous } from "../errors.js";
import { cellsOf, type Grid, type Row } from "../grid/grid.js";
import type { Context } from "../reading.js";
import { isCounting } from "../table/column-type.js";
import { findMatrixLayout, isBlank } from "./matrix-layout.js";
import { agree, ROUNDING } from "./triangle.js";

/** Whether a grid can only be a distance matrix: it has the same labels on both sides, or it is a triangle. */
export function isDistanceMatrix(grid: Grid, context: Context): boolean {
  const { header, mirrored, start, first } = findMatrixLayout(grid, context);
  const rows = grid.sample.slice(start);
  // Under a header of other names, gaps that happen to form steps are still gaps in a table.
  const mayBeTriangle = rows.length >= (mirrored ? 2 : 3) && (header?.includes(rows[1].text(0)) ?? true);
  if (mayBeTriangle && isTriangle(rows, first, grid.isComplete)) return true;
  if (!mirrored || rows.length > mirrored.length) return false;

  const isSymmetric = rows.every((row, i) =>
    rows.every((other, j) => j >= i || agree(row.number(j + 1), other.number(i + 1))),
  );
  // pandas numbers both the rows and the columns of any table.
  if (isCounting(mirrored) && !(grid.isComplete ? rows.length === mirrored.length : isSymmetric))
    return false;
  const zeros = rows.filter((row, at) => Math.abs(row.number(at + 1)) < ROUNDING || isBlank(row, at + 1));
  if (2 * zeros.length > rows.length) return true; // The rest are bad cells.
  if (!isSymmetric || rows.length < 2 || context.takes) return false;
  const problem = "The table is symmetric and has the same labels on both sides, but its diagonal is not 0.";
  const advice = "Convert similarities to distances, or pass --input table to take each row as measurements.";
  throw ambiguous(`${problem} ${advice}`);
}

/** Whether each row has one entry more, or one fewer, than the row above, from or down to the triangle's tip. */
function isTriangle(rows: readonly Row[], first: number, isComplete: boolean): boolean {
  const lengthOf = (row: Row) =>
    cellsOf(row).filter((_, column) => column >= first && !isBlank(row, column)).length;
  const top = lengthOf(rows[0]);
  const step = lengthOf(rows[1]) - top;
  const hasTip = step > 0 ? top <= 1 : !isComplete || top <= rows.length;
  return Math.abs(step) === 1 && hasTip && rows.every((row, at) => lengthOf(row) === top + at * step);
}
