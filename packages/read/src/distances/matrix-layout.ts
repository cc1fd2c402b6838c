import { isComment, isGap } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import { cellsOf, countCells, filledLength, hasAnyNumber, hasNumber, type Row } from "../grid/row.js";
import type { Context } from "../reading.js";
import { areDistinct } from "../table/column-type.js";

/** Where the distances lie in a grid. */
export interface MatrixLayout {
  /** The row that names the columns, with or without a corner cell. */
  readonly header: readonly string[] | undefined;
  /** The names in the header, if they are also the labels of the rows. */
  readonly mirrored?: readonly string[];
  /** The index of the first row of distances. */
  readonly start: number;
  /** The first column of distances: 1 after a column of labels, else 0. */
  readonly first: number;
}

/** Whether a cell stands for no entry, as on the diagonal or in the other triangle. */
export function isBlank(row: Row, column: number): boolean {
  return !hasNumber(row, column) && isGap(row.text(column));
}

/** Finds the titles, the header and the labels around a matrix. */
export function findMatrixLayout(
  { sample, hasHeader: isDeclared, label }: Grid,
  context: Context,
): MatrixLayout {
  const hasHeader = isDeclared ?? context.header;
  const headerAt = (at: number) => cellsOf(sample[at], filledLength(sample[at]));
  // Among similarities, NA is an entry like any other.
  const isEntry = (row: Row, column: number) =>
    hasNumber(row, column) || Boolean(context.similarity && row.text(column) === "NA");
  const firstNumbers = sample.findIndex((row) => countCells(row, isEntry) > 0 && !isComment(row.text(0)));
  let start = Math.max(0, firstNumbers);
  // The header is the first row with numbers if the labels are numbers, and otherwise just above it.
  for (let at = Math.max(0, start - 2); at <= start && hasHeader !== false && context.label !== false; at++) {
    const mirrored = mirroredNames(sample[at], sample.slice(at + 1));
    if (mirrored) return { header: headerAt(at), mirrored, start: at + 1, first: 1 };
  }

  const filledAbove = () =>
    start === 0 || isComment(sample[start - 1].text(0)) ? 0 : filledLength(sample[start - 1]);
  const body = sample.slice(start);
  const hasLabels = label === 0 || body.some((row) => !hasNumber(row, 0) && !isBlank(row, 0));
  // A lower triangle without its diagonal begins with a label alone, which is no title.
  const lacksDiagonal =
    countCells(body[0], isEntry, 1) === 1 && body.some((row) => row.number(filledLength(row) - 1) !== 0);
  if (hasLabels && lacksDiagonal && filledAbove() === 1) start--;
  const isBelowHeader = hasHeader !== false && filledAbove() > 1;
  if (hasHeader && !isBelowHeader) start++;
  const header = hasHeader || isBelowHeader ? headerAt(start - 1) : undefined;
  const isLabelled = context.label === undefined ? hasLabels || header?.[0] === "" : context.label !== false;
  return { header, start, first: +isLabelled };
}

/** A row's names, after any corner cell, if the rows below begin with the same. */
function mirroredNames(row: Row, below: readonly Row[]): string[] | undefined {
  const cells = cellsOf(row, filledLength(row));
  if (below.length === 0 || (below.length === 1 && below[0].length !== 2)) return undefined;
  // The first row of bare distances repeats the first column too, so numbers need a further sign of being names.
  const mayHaveCorner = !hasNumber(row, 0) || (below[0].length === 2 && below[1]?.length === 3);
  const mayLackCorner =
    !hasAnyNumber(row) || (areDistinct(cells) && below.some(({ length }) => length > row.length));
  return [mayHaveCorner ? cells.slice(1) : [], mayLackCorner ? cells : []].find(
    (names) =>
      names.length >= Math.min(2, below.length) &&
      below.every((other, at) => at >= names.length || other.text(0) === names[at]),
  );
}
