import { noItems } from "../errors.js";
import { isComment } from "../grid/cell.js";
import { badCell, type Grid } from "../grid/grid.js";
import { filledLength, type Row } from "../grid/row.js";
import { checkShape } from "../limits.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { typeOfColumn } from "./column-type.js";
import { findLayout, fits, raggedRow } from "./layout.js";

/** A grid whose rows are all data, and all of one width. */
export interface Table extends Grid {
  readonly hasHeader: boolean;
  readonly headerLine?: number;
  /** A name per column: "" where the header has none, and the column's number from 1 where there is no header. */
  readonly names: readonly string[];
}

const RAGGED_TEXT = "Mend the row, quote any cell that holds the delimiter, or pass `delimiter`.";

/** Takes the titles and the header off a grid, and from then on checks the width of its rows. */
export function toTable(grid: Grid, context: Context): Table {
  const { width, header, start, titles, label = grid.label } = findLayout(grid, context);
  const names = header?.map(detach) ?? Array.from({ length: width }, (_, column) => String(column + 1));
  if (names[0] !== "#Name") names[0] = names[0]?.replace(/^#\s*(?=\S)/, "");
  if (titles > 0) context.format.push(`${count(titles, "title line")} skipped`);
  const isText = grid.hasHeader === undefined;
  if (isText && !header) context.format.push("no header");

  // A label may begin with #, so a row that fits and has more than that in it is data. So is any line of prose.
  const isProse =
    width === 1 && /strings|records/.test(context.takes ?? "") && typeOfColumn(grid, 0) === "text";
  const isRemark = (row: Row) =>
    isText && !isProse && (!fits(row, width) || filledLength(row) === 1) && isComment(row.text(0));
  const checkWidths = (rows: readonly Row[]) => {
    const misfit = rows.find((row) => !fits(row, width));
    if (misfit) throw raggedRow(grid.unit, misfit, width, grid.isTyped ? "Mend the row." : RAGGED_TEXT);
  };
  async function* dataRows(): AsyncGenerator<readonly Row[]> {
    let [seen, remarks] = [0, 0];
    for await (const batch of grid.rows) {
      const body = seen < start ? batch.slice(start - seen) : batch;
      const rows = areWhole(body, width) ? body : body.filter((row) => !isRemark(row));
      if (rows !== body) checkWidths(rows);
      remarks += body.length - rows.length;
      seen += batch.length;
      checkShape(seen, 0);
      yield rows;
    }
    if (remarks > 0) context.format.push(`${count(remarks, "comment line")} skipped`);
  }

  const sample = grid.sample.slice(start).filter((row) => !isRemark(row));
  if (sample.length === 0 || width === 0) {
    throw noItems(
      header && isText
        ? "There is a header, but no data below it. If that line is data, pass `header: false`."
        : "There is no data.",
    );
  }
  checkWidths(sample);
  const headerLine = header && grid.sample[start - 1].line;
  return { ...grid, sample, rows: dataRows(), hasHeader: header !== undefined, headerLine, names, label };
}

/** Whether every row has just so many cells, and more than its first is filled. Most batches need no other test. */
function areWhole(rows: readonly Row[], width: number): boolean {
  for (const row of rows) if (row.length !== width || filledLength(row) < 2) return false;
  return true;
}

/** Names items by their lines. It is made here so that it holds on to nothing else. */
export function placeBy(unit: Grid["unit"], lines: ArrayLike<number>): Reading["place"] {
  return (item) => `${unit} ${lines[item]}`;
}

/** The error for a bad cell, with the name of its column. */
export function badTableCell(table: Table, row: Row, column: number, problem: string): Error {
  return badCell(table.unit, row, column, problem, table.hasHeader ? table.names[column] : undefined);
}
