import { ambiguous } from "../errors.js";
import {
  cellsOf,
  countNumbers,
  filledLength,
  type Grid,
  hasNumber,
  isAbsent,
  isComment,
  type Row,
} from "../grid/grid.js";
import type { Context } from "../reading.js";
import { areDistinct, isCounting } from "../table/column-type.js";
import { agree } from "./triangle.js";

/** Where the distances lie in a grid. */
export interface MatrixLayout {
  /** The row that names the columns, with or without a corner cell. */
  readonly header: readonly string[] | undefined;
  /** The index of the first row of distances. */
  readonly start: number;
  /** The first column of distances: 1 after a column of labels, else 0. */
  readonly first: number;
  /** Whether the header repeats the labels of the rows. */
  readonly isMirrored: boolean;
}

/** Whether a cell stands for no entry, as on the diagonal or in the other triangle. */
export function isBlank(row: Row, column: number): boolean {
  return !hasNumber(row, column) && (isAbsent(row.text(column)) || row.text(column) === "-");
}

/** Finds the titles, the header and the labels around a matrix. */
export function findMatrixLayout(grid: Grid, context: Context): MatrixLayout {
  const { sample } = grid;
  const hasHeader = grid.hasHeader ?? context.header;
  for (
    let at = 0;
    at < Math.min(sample.length - 1, 20) && hasHeader !== false && context.label !== false;
    at++
  ) {
    const header = mirroredNames(sample[at], sample.slice(at + 1));
    if (header) return { header, start: at + 1, first: 1, isMirrored: true };
  }
  const isProse = (row: Row) => countNumbers(row) === 0 || isComment(row.text(0));
  let start = Math.max(
    0,
    sample.findIndex((row) => !isProse(row)),
  );
  const hasLabels = sample.slice(start).some((row) => !hasNumber(row, 0) && !isBlank(row, 0));
  // A lower triangle without its diagonal begins with a label alone.
  const isLabelAlone =
    start > 0 && hasLabels && filledLength(sample[start - 1]) === 1 && !isComment(sample[start - 1].text(0));
  const endsInZero = (row: Row) => row.number(filledLength(row) - 1) === 0;
  if (isLabelAlone && countNumbers(sample[start], 1) === 1 && !sample.slice(start).every(endsInZero)) start--;
  const isBelowHeader =
    start > 0 &&
    filledLength(sample[start - 1]) > 1 &&
    hasHeader !== false &&
    !isComment(sample[start - 1].text(0));
  if (hasHeader && !isBelowHeader) start++;
  const header =
    hasHeader || isBelowHeader ? cellsOf(sample[start - 1], filledLength(sample[start - 1])) : undefined;
  const isLabelled = context.label === undefined ? hasLabels || header?.[0] === "" : context.label !== false;
  return { header, start, first: +isLabelled, isMirrored: false };
}

/** A row's names, after any corner cell, if the rows below begin with the same. */
function mirroredNames(row: Row, below: readonly Row[]): string[] | undefined {
  const cells = cellsOf(row, filledLength(row));
  // The first row of bare distances also repeats the first column, but it has no corner and is not shorter.
  const readings = [
    hasNumber(row, 0) ? [] : cells.slice(1),
    countNumbers(row) === 0 || areDistinct(cells) ? cells : [],
  ];
  return readings.find(
    (names) =>
      (names.length > 1 || (names.length === 1 && below.length === 1)) &&
      (below.length > 1 || names.length === 1) &&
      names.every((name, at) => at >= below.length || name === below[at].text(0)),
  );
}

/** Whether a grid can only be a distance matrix: it has the same labels on both sides, or it is a triangle. */
export function isDistanceMatrix(grid: Grid, context: Context): boolean {
  const { header = [], start, first, isMirrored } = findMatrixLayout(grid, context);
  const rows = grid.sample.slice(start);
  if (isTriangle(rows, first, grid.isComplete, isMirrored)) return true;
  if (!isMirrored || rows.length > header.length) return false;
  const isSymmetric = rows.every((row, i) =>
    rows.every((other, j) => j >= i || agree(row.number(j + 1), other.number(i + 1))),
  );
  // pandas numbers both the rows and the columns of any table.
  const isProven = !isCounting(header) || (grid.isComplete ? rows.length === header.length : isSymmetric);
  if (isProven && rows.every((row, at) => Math.abs(row.number(at + 1)) < 1e-6 || isBlank(row, at + 1)))
    return true;
  if (!isProven || !isSymmetric || rows.length < 2 || context.takes) return false;
  const advice =
    "If these are similarities, convert them to distances. If the rows are measurements, pass --input table.";
  throw ambiguous(
    `The table is symmetric and has the same labels on both sides, but its diagonal is not 0. ${advice}`,
  );
}

function isTriangle(rows: readonly Row[], first: number, isComplete: boolean, isMirrored: boolean): boolean {
  const lengths = rows.map((row) => countNumbers(row, first));
  const step = lengths[1] - lengths[0];
  if (rows.length < (isMirrored ? 2 : 3) || Math.abs(step) !== 1) return false;
  const shortest = step > 0 ? lengths[0] : isComplete ? lengths[lengths.length - 1] : 0;
  return shortest <= 1 && lengths.every((length, at) => length === lengths[0] + at * step);
}
