import { type Grid, mapRows } from "../grid/grid.js";
import { filledLength, isEmpty, PickedRow, type Row } from "../grid/row.js";

/** Cuts the empty columns from beside a table in a sheet, and gives its rows one length, as a spreadsheet saves text. */
export function trimSheet(grid: Grid): Grid {
  const spans = grid.sample.map((row) => ({ start: firstFilled(row), end: filledLength(row) }));
  // A title is a cell or two by itself, and may stand further left than the table.
  const widest = Math.max(0, ...spans.map(({ start, end }) => end - start));
  const body = spans.filter(({ start, end }) => 2 * (end - start) > widest);
  const left = Math.min(...body.map(({ start }) => start));
  const right = Math.max(...body.map(({ end }) => end));
  return mapRows(grid, (row) => {
    const start = Math.min(left, firstFilled(row));
    const end = filledLength(row);
    return new PickedRow(row, Math.max(right - left, end - start), (column) => start + column);
  });
}

function firstFilled(row: Row): number {
  let column = 0;
  while (column < row.length && isEmpty(row, column)) column++;
  return column;
}
