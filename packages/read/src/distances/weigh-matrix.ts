import { CHOICES } from "../choices.js";
import type { Grid } from "../grid/grid.js";
import { countCells, hasNumber, type Row } from "../grid/row.js";
import type { Claim, Context } from "../reading.js";
import { isCounting } from "../table/column-type.js";
import { findMatrixLayout, isBlank } from "./matrix-layout.js";
import { JUST_OVER, topOnDiagonal } from "./similarity.js";
import { agree, ROUNDING } from "./triangle.js";

const SURE: Claim = { strength: "sure", reason: "", choices: [CHOICES.matrix] };

/** The evidence for a matrix that the first rows give: the same labels on both sides, or a triangle. */
export function weighMatrix(grid: Grid, context: Context): Claim | undefined {
  if (context.columns || context.exclude || context.standardize || context.minCalled !== undefined)
    return undefined;
  const { header, mirrored, start, first } = findMatrixLayout(grid, context);
  const rows = grid.sample.slice(start);
  if (context.similarity) {
    const isLabelledSquare = mirrored && !rows.every(hasSecondName);
    return isLabelledSquare || !mayBePairs(rows, first, grid.isComplete) ? SURE : undefined;
  }
  // Under a header of other names, gaps that happen to form steps are still gaps in a table.
  const mayBeTriangle = rows.length >= (mirrored ? 2 : 3) && (header?.includes(rows[1].text(0)) ?? true);
  if (mayBeTriangle && isTriangle(rows, first, grid.isComplete)) return SURE;
  if (!mirrored || rows.length > mirrored.length) return undefined;

  const isSymmetric = rows.every((row, i) =>
    rows.every((other, j) => j >= i || agree(row.number(j + 1), other.number(i + 1))),
  );
  // pandas numbers both the rows and the columns of any table.
  if (isCounting(mirrored) && !(grid.isComplete ? rows.length === mirrored.length : isSymmetric))
    return undefined;
  const zeros = rows.filter((row, at) => Math.abs(row.number(at + 1)) < ROUNDING || isBlank(row, at + 1));
  if (2 * zeros.length > rows.length) return SURE; // The rest are bad cells.
  const top = topOnDiagonal(rows.map((row, at) => row.number(at + 1)));
  const isBelowTop =
    top &&
    rows.every((row) => countCells(row, (_, column) => row.number(column) > top * (1 + JUST_OVER), 1) === 0);
  if (!(isSymmetric || isBelowTop) || rows.length < 2 || context.takes) return undefined;
  const reason = `The table has the same labels on both sides, but its diagonal is ${top ?? "not 0"}.`;
  return { strength: "likely", reason, choices: [CHOICES.similarityMatrix] };
}

/** Whether rows have one length, and a second column of names or too few numbers to make a square. */
function mayBePairs(rows: readonly Row[], first: number, isComplete: boolean): boolean {
  if (rows.length === 0 || rows[0].length < 3 || rows.some(({ length }) => length !== rows[0].length))
    return false;
  if (rows.some(hasSecondName)) return true;
  const entries = rows[0].length - first;
  // A few pairs of ids make a square by chance. In one of similarities, nothing is more like an item than itself.
  const isOutdone = (row: Row, at: number) => {
    const self = row.number(first + at);
    return self > 0 && countCells(row, (_, column) => row.number(column) > self * (1 + JUST_OVER), first) > 0;
  };
  const areIds = rows.every((row) => Number.isInteger(row.number(0)) && Number.isInteger(row.number(1)));
  if (isComplete && areIds && rows.some(isOutdone)) return true;
  return isComplete ? entries !== rows.length && (rows.length > 1 || entries === 3) : entries < rows.length;
}

/** Whether each row has one entry more, or one fewer, than the row above, from or down to the triangle's tip. */
function isTriangle(rows: readonly Row[], first: number, isComplete: boolean): boolean {
  const lengthOf = (row: Row) => countCells(row, (_, column) => !isBlank(row, column), first);
  const top = lengthOf(rows[0]);
  const step = lengthOf(rows[1]) - top;
  const hasTip = step > 0 ? top <= 1 : !isComplete || top <= rows.length;
  return Math.abs(step) === 1 && hasTip && rows.every((row, at) => lengthOf(row) === top + at * step);
}

function hasSecondName(row: Row): boolean {
  return !hasNumber(row, 1) && !isBlank(row, 1);
}
