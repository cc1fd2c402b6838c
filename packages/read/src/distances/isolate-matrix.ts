import { isComment } from "../grid/cell.js";
import { type Grid, mapRows } from "../grid/grid.js";
import { cellsOf, filledLength, hasNumber, PickedRow, type Row, ValueRow } from "../grid/row.js";
import { spreadVectors } from "../grid/spread.js";
import { holdsVector } from "../grid/vector.js";
import type { Context } from "../reading.js";
import { areDistinct, columnOf } from "../table/column-type.js";
import { isElementName } from "../table/names.js";

/** How many columns may stand before the labels: a row index, and some notes. */
const MOST_COLUMNS_BEFORE = 3;

/**
 * The part of a grid that a matrix would take up: a column of labels, and the columns that bear their names. That
 * leaves out a row index and any notes before them, and brings forward labels that come last, as pandas' do in Parquet.
 */
export function isolateMatrix(stored: Grid, context: Context): Grid {
  const grid = withoutOrdinals(
    context.kind === "matrix" || context.similarity ? withoutVectors(stored) : stored,
  );
  const { sample } = grid;
  const top = sample
    .slice(0, 10)
    .findIndex(
      (row, at) => filledLength(row) > 3 && filledLength(row) >= filledLength(sample[at + 1] ?? row) - 1,
    );
  if (top < 0 || sample.length < top + 3 || grid.hasHeader === false || context.header === false) return grid;
  const [header, ...rows] = sample.slice(top);
  const width = Math.max(filledLength(header), filledLength(rows[0]));
  const names = [...(filledLength(header) < width ? [""] : []), ...cellsOf(header, filledLength(header))];
  for (const column of [...Array(Math.min(MOST_COLUMNS_BEFORE + 1, width)).keys(), width - 1]) {
    const first = names.indexOf(rows[0].text(column), column === width - 1 ? 0 : column + 1);
    if (
      first < 0 ||
      !rows.every((row, at) => row.text(column) === names[first + at]) ||
      !Number.isNaN(Number(names[column] || Number.NaN))
    )
      continue;
    const end = column === width - 1 ? column : grid.isComplete ? first + rows.length : width;
    const isAsItStands = column === 0 && first === 1 && (end === width || !/\p{L}/u.test(rows[0].text(end)));
    if (isAsItStands || !areDistinct(columnOf(rows, column))) return grid;
    return mapRows(grid, (row) => {
      if (row === header) return new ValueRow(row.line, [names[column], ...names.slice(first, end)]);
      return row.line < header.line
        ? row
        : new PickedRow(row, 1 + end - first, (at) => (at === 0 ? column : first + at - 1));
    });
  }
  return grid;
}

/** Rows that are each a label and a vector. The names of their columns are then no labels. */
function withoutVectors(grid: Grid): Grid {
  const last = grid.sample[grid.sample.length - 1];
  const columns = Array.from({ length: last.length }, (_, column) => column);
  const vectors = columns.filter((column) => holdsVector(last, column));
  if (vectors.length === 0) return grid;
  const label = grid.label ?? columns.find((column) => !holdsVector(last, column));
  const kept = label === undefined ? vectors : [label, ...vectors];
  const spread = spreadVectors(
    mapRows(grid, (row) => new PickedRow(row, kept.length, (at) => kept[at])),
    true,
  );
  const header = spread.sample.find((row) => isElementName(row.text(row.length - 1)));
  const isData = (row: Row) => !header || row.line > header.line;
  async function* rows() {
    for await (const batch of spread.rows) yield batch.filter(isData);
  }
  return {
    ...spread,
    hasHeader: false,
    label: label === undefined ? undefined : 0,
    sample: spread.sample.filter(isData),
    rows: rows(),
  };
}

/** Clustal writes "1:", "2:" and so on before its labels. */
function withoutOrdinals(grid: Grid): Grid {
  const rows = grid.sample.filter((row) => !isComment(row.text(0)));
  if (rows.length < 2 || !rows.every((row, at) => row.text(0) === `${at + 1}:`) || hasNumber(rows[0], 1))
    return grid;
  return mapRows(grid, (row) =>
    isComment(row.text(0)) ? row : new PickedRow(row, row.length - 1, (at) => at + 1),
  );
}
