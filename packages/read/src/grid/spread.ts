import { type Cell, PrimlinkError } from "@primlink/core";
import { capitalize, count, quote } from "../phrases.js";
import { isList } from "./cell.js";
import { type Grid, mapRows } from "./grid.js";
import { type Row, ValueRow } from "./row.js";
import { elementsOf, holdsVector } from "./vector.js";

/**
 * Gives each element of a vector a column of its own, named as in `v[0]`, for the readings that go cell by cell.
 * The rows of a matrix `mayBeRagged`, as a triangle's are.
 */
export function spreadVectors(grid: Grid, mayBeRagged = false): Grid {
  const { sample, hasHeader, unit } = grid;
  const last = sample[sample.length - 1];
  const vectors = Array.from({ length: last.length }, (_, column) => column).filter((column) =>
    holdsVector(last, column),
  );
  if (vectors.length === 0) return grid;
  const start =
    hasHeader === undefined ? sample.findIndex((row) => holdsVector(row, vectors[0])) : +hasHeader;
  const header = sample[start - 1];
  const widths = new Map(
    vectors.map((column) => [column, elementsOf(sample[start].cell(column))?.length ?? 0]),
  );

  const elementsAt = (row: Row, column: number): ArrayLike<Cell> => {
    const [width, cell] = [widths.get(column), row.cell(column)];
    if (width === undefined) return mayBeRagged && isList(cell) ? cell : [cell];
    if (row === header) return Array.from({ length: width }, (_, at) => `${row.text(column)}[${at}]`);
    const elements = elementsOf(cell) ?? [];
    if (elements.length === 0 && !mayBeRagged) return new Array<Cell>(width).fill(null);
    if (elements.length === width || mayBeRagged) return elements;
    throw raggedVector(unit, row, header?.text(column) ?? `column ${column + 1}`, elements.length, width);
  };
  return mapRows(grid, (row) => {
    if (header && row.line < header.line) return row;
    const cells: Cell[] = [];
    for (let column = 0; column < row.length; column++) {
      const elements = elementsAt(row, column);
      for (let at = 0; at < elements.length; at++) cells.push(elements[at]);
    }
    return new ValueRow(row.line, cells);
  });
}

/** The error for a vector of the wrong length. */
export function raggedVector(
  unit: Grid["unit"],
  row: Row,
  name: string,
  length: number,
  width: number,
): PrimlinkError {
  const found = `${capitalize(unit)} ${row.line} has ${count(length, "value")} in ${quote(name)}`;
  const advice =
    length === 0
      ? "Mend it, or pass `dropIncomplete` to leave out such rows."
      : "Mend it, or remove the row.";
  return new PrimlinkError("RAGGED_ROWS", `${found}, where ${width} are needed. ${advice}`);
}
