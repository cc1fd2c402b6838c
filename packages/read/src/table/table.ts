import { noItems } from "../errors.js";
import { badCell, filledLength, type Grid, isComment, type Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import { count } from "../phrases.js";
import type { Context, Reading, Selection } from "../reading.js";
import { detach } from "../stream/lines.js";
import { findLayout, raggedRow } from "./layout.js";

/** A grid whose rows are all data, and all of one width. */
export interface Table extends Grid {
  readonly hasHeader: boolean;
  /** A name per column: "" where the header has none, and the column's number from 1 where there is no header. */
  readonly names: readonly string[];
}

/** Takes the titles and the header off a grid, and from then on checks the width of its rows. */
export function toTable(grid: Grid, context: Context): Table {
  const { width, header, start, titles } = findLayout(grid, context.header);
  const names = header?.map(detach) ?? Array.from({ length: width }, (_, column) => String(column + 1));
  if (names[0] !== "#Name") names[0] = names[0]?.replace(/^#\s*(?=\S)/, "");
  if (titles > 0) context.format.push(`${count(titles, "title line")} skipped`);
  if (!header && grid.unit === "line" && grid.hasHeader === undefined) context.format.push("no header");

  const fits = (row: Row) => row.length === width || (row.length > width && filledLength(row) <= width);
  // A label may begin with #, so a row that fits and has more than that in it is data.
  const isRemark = (row: Row) =>
    grid.hasHeader === undefined &&
    (!fits(row) || width === 1 || filledLength(row) === 1) &&
    isComment(row.text(0));
  async function* dataRows(): AsyncGenerator<Row[]> {
    let [seen, remarks] = [0, 0];
    for await (const batch of grid.rows) {
      const rows = batch.filter((row) => {
        if (seen++ < start) return false;
        if (isRemark(row)) remarks++;
        else if (fits(row)) return true;
        else
          throw raggedRow(
            grid.unit,
            row,
            width,
            grid.hasHeader === undefined ? RAGGED_TEXT : "Mend the row.",
          );
        return false;
      });
      if (seen > LIMITS.rows) throw tooLarge("There are too many rows", LIMITS.rows, "rows");
      yield rows;
    }
    if (remarks > 0) context.format.push(`${count(remarks, "comment line")} skipped`);
  }
  const body = grid.sample.slice(start).filter((row) => !isRemark(row));
  if (body.length === 0 || width === 0)
    throw noItems("There is a header, but no data below it. If that line is data, pass --no-header.");
  const sample = body.filter(fits);
  if (sample.length === 0) throw raggedRow(grid.unit, body[0], width, RAGGED_TEXT);
  return { ...grid, sample, rows: dataRows(), hasHeader: header !== undefined, names };
}

const RAGGED_TEXT = "Mend the row, quote any cell that holds the delimiter, or pass --delimiter.";

/** Hands each row to `take`, and gathers what every reading of a table has. */
export async function scanRows(
  table: Table,
  selection: Selection,
  take: (row: Row, item: number) => void,
): Promise<Pick<Reading, "size" | "labels" | "place" | "selection">> {
  const { label } = selection;
  const labels: string[] = [];
  const lines = new GrowingArray(Uint32Array, table.expectedRows);
  for await (const batch of table.rows) {
    for (const row of batch) {
      take(row, lines.length);
      lines.push(row.line);
      if (label !== undefined) labels.push(detach(row.text(label)));
    }
  }
  return {
    size: lines.length,
    labels: label === undefined ? undefined : labels,
    place: placeBy(table.unit, lines.finish()),
    selection,
  };
}

/** Names items by their lines. It is made here so that it holds on to nothing else. */
export function placeBy(unit: Grid["unit"], lines: ArrayLike<number>): Reading["place"] {
  return (item) => `${unit} ${lines[item]}`;
}

/** The error for a bad cell, with the name of its column. */
export function badTableCell(table: Table, row: Row, column: number, problem: string): Error {
  return badCell(table.unit, row, column, problem, table.hasHeader ? table.names[column] : undefined);
}
