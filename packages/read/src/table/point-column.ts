import { choicesOf } from "../choices.js";
import { isGap } from "../grid/cell.js";
import { mapRows } from "../grid/grid.js";
import { isProjected, pointIn } from "../grid/point.js";
import { type Row, WidenedRow } from "../grid/row.js";
import { list } from "../phrases.js";
import { ask } from "../question.js";
import type { Context } from "../reading.js";
import { spellOptions } from "../remarks.js";
import { excludedColumns, givenColumns, referenceTo } from "./find-columns.js";
import { isLatitudeName } from "./names.js";
import { badTableCell, type Table } from "./table.js";

/** Whether most of a column's first cells are points. */
export function holdsPoints({ sample }: Table, column: number): boolean {
  if (!Number.isNaN(sample[0].plain(column))) return false;
  const rows = sample.slice(0, 100).filter((row) => !lacksPoint(row, column));
  return 2 * rows.filter((row) => pointIn(row.cell(column))).length > rows.length;
}

/** The point in a cell, as latitude and longitude; undefined if it is empty. */
export function placeAt(table: Table, row: Row, column: number): ReturnType<typeof pointIn> {
  const point = pointAt(table, row, column);
  if (!isProjected(row.cell(column))) return point && [point[1], point[0]];
  const options = spellOptions({ metric: "euclidean", columns: [referenceTo(table, column)] });
  throw badTableCell(
    table,
    row,
    column,
    `is in a projection, not in degrees. To measure its plane, pass ${options}.`,
  );
}

/** The same as x and y. */
function pointAt(table: Table, row: Row, column: number): ReturnType<typeof pointIn> {
  const point = pointIn(row.cell(column));
  if (point || lacksPoint(row, column)) return point;
  throw badTableCell(
    table,
    row,
    column,
    "is not one point. Save a point for each row, such as its centroid.",
  );
}

/** Whether the first points can be longitudes and latitudes, and so are not projected. */
function areDegrees({ sample }: Table, column: number): boolean {
  return sample.every((row) => {
    const [x, y] = pointIn(row.cell(column)) ?? [0, 0];
    return Math.abs(x) <= 360 && Math.abs(y) <= 90 && !isProjected(row.cell(column));
  });
}

function lacksPoint(row: Row, column: number): boolean {
  const cell = row.cell(column);
  return typeof cell === "string"
    ? isGap(cell.trim()) || /^\w+ [ZM ]*EMPTY$/i.test(cell)
    : cell === null || cell === undefined;
}

/** A table with a column of points is about them, as GeoJSON is. Their coordinates become its last two columns. */
export function withPoints(table: Table, context: Context): [Table, Context] {
  const column = pointColumn(table, context);
  if (column === undefined) return [table, context];
  const isPlace = context.takes ? context.takes === "places" : areDegrees(table, column);
  const widen = (row: Row) => {
    const [first, second] = (isPlace ? placeAt : pointAt)(table, row, column) ?? [];
    return new WidenedRow(row, table.names.length, [first, second]);
  };
  const added = isPlace
    ? ["latitude", "longitude"]
    : ["x", "y"].map((axis) => `${table.names[column]}.${axis}`);
  const names = [...table.names, ...added];
  const takes = isPlace ? "places" : context.takes;
  const columns = [names.length - 1, names.length].map(String);
  // The cells that the points came from are no labels.
  const exclude = [...(context.exclude ?? []), String(column + 1)];
  return [
    { ...mapRows(table, widen), label: table.label, names },
    { ...context, kind: "table", takes, columns, exclude },
  ];
}

function pointColumn(table: Table, context: Context): number | undefined {
  const { kind = "table", takes, columns, standardize, similarity, interpretation } = context;
  if (kind !== "table" || interpretation || similarity || table.holdsPlaces || table.names.length > 1000)
    return undefined;
  if (takes ? takes !== "places" && !(takes === "vectors" && columns) : standardize) return undefined;
  const excluded = excludedColumns(table, context);
  const given = columns && givenColumns(table, context);
  if (given ? given.length > 1 : table.names.some(isLatitudeName)) return undefined;
  const found = (given ?? [...table.names.keys()]).filter(
    (column) => !excluded.has(column) && holdsPoints(table, column),
  );
  if (found.length < 2) return found[0];
  const references = found.map((column) => referenceTo(table, column));
  throw ask({
    text: `Several columns hold points: ${list(references)}.`,
    choices: choicesOf("columns", references),
  });
}
