import { badFile, badOption } from "../errors.js";
import { isComment } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import { filledLength, hasNumber, isEmpty, type Row } from "../grid/row.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { warn } from "../remarks.js";
import { detach } from "../stream/lines.js";
import { placeBy } from "../table/table.js";
import { findMatrixLayout, isBlank } from "./matrix-layout.js";
import { toMatrixReading } from "./matrix-reading.js";
import { MatrixRows } from "./matrix-rows.js";
import type { StoredDistances } from "./triangle.js";

/** Reads a square matrix, either triangle, or a condensed vector. */
export async function readMatrix(grid: Grid, context: Context): Promise<Reading> {
  if (context.label && context.label !== "1")
    throw badOption("The labels of a matrix are its first column, so `label` can only be 1.");
  const { header, mirrored, start, first } = findMatrixLayout(grid, context);
  // Among similarities a gap is an entry, so what is labelled as a square is one, whatever it lacks.
  const isSquare = context.similarity && mirrored && grid.sample[start].length >= first + mirrored.length;
  const width = isSquare
    ? first + mirrored.length
    : squareWidth(grid.sample.slice(start, start + 2), first, context);
  const matrix = new MatrixRows(grid.unit, context);
  const rowLabels: string[] = [];
  let seen = 0;
  for await (const batch of grid.rows) {
    for (const row of batch) {
      if (seen++ < start || (isComment(row.text(0)) && !hasNumber(row, 1) && !hasNumber(row, row.length - 1)))
        continue;
      const diagonal = first + matrix.lines.length;
      matrix.startRow(row.line);
      if (first > 0) rowLabels.push(detach(row.text(0)));
      const end = Math.max(first, filledLength(row), Math.min(row.length, width ?? 0));
      if (width === undefined) matrix.add(row, ...withoutBlanks(row, first, context));
      else matrix.add(row, first, end, isBlank(row, diagonal) ? diagonal : -1);
    }
  }
  if (matrix.lines.length === 0) throw badFile("There is a header, but no distances below it.");
  // A row that is left out would leave its item without a label, unless the header has it.
  const mayOmitRow =
    first === 0 || (header !== undefined && rowLabels.some((label) => !header.includes(label)));
  const stored = matrix.finish(mayOmitRow);
  const labels = matchLabels(first > 0 ? rowLabels : undefined, header, stored, context);
  const place = stored.size === matrix.lines.length ? placeBy(grid.unit, matrix.lines) : undefined;
  return toMatrixReading(stored, labels, place, context);
}

/** The width of a full square, which has entries on both sides of its diagonal; undefined for a triangle. */
function squareWidth([top, second]: readonly Row[], first: number, context: Context): number | undefined {
  const isPadding = paddingTest(context);
  if (!second || isPadding(top, first + 1) || isPadding(second, first)) return undefined;
  const width = filledLength(top);
  const isBlankPair = width === first + 2 && second.length === top.length && isPadding(top, first);
  return filledLength(second) === width || isBlankPair ? width : undefined;
}

/** Makes the test for a cell that only fills the other triangle. */
function paddingTest({ similarity }: Context): (row: Row, column: number) => boolean {
  return similarity ? isEmpty : isBlank;
}

function withoutBlanks(row: Row, first: number, context: Context): [start: number, end: number] {
  const isPadding = paddingTest(context);
  let [start, end] = [first, Math.max(first, row.length)];
  while (start < end && isPadding(row, start)) start++;
  while (start < end && isPadding(row, end - 1)) end--;
  return [start, end];
}

function matchLabels(
  rows: readonly string[] | undefined,
  header: readonly string[] | undefined,
  { size, part }: StoredDistances,
  context: Context,
): readonly string[] | undefined {
  if (!header) return rows;
  // R prints a triangle without its empty row and its empty column.
  if (rows?.length === size - 1 && header.length >= rows.length)
    return part === "lower"
      ? [header[header.length - rows.length], ...rows]
      : [...rows, header[header.length - 1]];
  const columns = header.slice(header.length > size ? 1 : 0);
  if (columns.length !== size || (rows && rows.length !== size)) {
    throw badFile(
      `The header has ${count(header.length, "name")}, but the matrix has ${count(size, "item")}. Mend it, or pass over it with \`skip\`.`,
    );
  }
  const odd = rows?.findIndex((label, at) => label !== columns[at]) ?? -1;
  if (!rows || odd < 0) return rows ?? columns;
  const clash = `Row ${odd + 1} of the matrix is ${quote(rows[odd])}, but column ${odd + 1} is ${quote(columns[odd])}.`;
  if (rows.includes(columns[odd])) throw badFile(`${clash} Put the rows and the columns in the same order.`);
  warn(context, "LABELS_DIFFER", `${clash} The labels of the rows were used.`);
  return rows;
}
