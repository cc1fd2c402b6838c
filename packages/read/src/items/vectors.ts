import type { Matrix } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { decideAgainst } from "../decide.js";
import { badFile } from "../errors.js";
import { hasNumber } from "../grid/row.js";
import { capitalize, count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { type Scan, scanRows } from "../table/scan.js";
import type { TypedSelection } from "../table/select.js";
import type { Table } from "../table/table.js";
import { badNumber } from "./bad-number.js";
import { weighAsDistances } from "./lookalike.js";
import { NumberRows } from "./number-rows.js";
import { remarkOnFlatPlaces } from "./places.js";
import { standardize } from "./standardize.js";

const USUAL_METRICS: Readonly<Record<string, string>> = {
  vectors: "euclidean",
  places: "haversine",
  tokens: "hamming",
};

/** Reads the chosen columns of a table, and the elements of any vectors among them, as a matrix of finite numbers. */
export async function readVectors(
  table: Table,
  selection: TypedSelection,
  context: Context,
): Promise<Reading> {
  const { used, unseen = [] } = selection;
  const rows = new NumberRows(context.dropIncomplete ? { ...table, isCounted: false } : table, selection);
  const scan = await scanRows(table, selection, context, (row) => {
    rows.add(row);
    for (const column of unseen)
      if (hasNumber(row, column)) throw badNumber(table, table.sample[0], column, false);
  });
  const matrix = rows.finish();
  checkNoTotals(matrix, scan, table.unit === "column");
  const isByColumn = matrix.columns === used.length;
  return toVectorReading(matrix, scan, isByColumn ? used.map((column) => table.names[column]) : [], context);
}

/** The reading of a matrix of numbers, from a table or an array. `names` are its columns', where each has one. */
export function toVectorReading(
  matrix: Matrix,
  scan: Scan,
  names: readonly string[],
  context: Context,
): Reading {
  decideAgainst(CHOICES.table, weighAsDistances(matrix, scan, context), context);
  const { data, columns } = matrix;
  if (!context.takes && scan.selection) remarkOnFlatPlaces(matrix, scan.selection, context);
  const scaled = context.standardize ? standardize(matrix, names, context) : undefined;
  const name = USUAL_METRICS[context.takes ?? "vectors"];
  return {
    ...scan,
    kind: "table",
    content: { items: scaled?.matrix ?? matrix, metric: { name, options: {} } },
    extent: `× ${count(columns, scaled ? "standardized column" : "column")}`,
    coding: { scaling: scaled?.scaling, width: columns },
    contentOf: scaled && ((item) => data.subarray(item * columns, (item + 1) * columns)),
  };
}

/** A spreadsheet's last row is often the sum of the others, and would be clustered as an outlier. */
function checkNoTotals(
  { data, rows, columns }: Matrix,
  { labels, place }: Pick<Reading, "labels" | "place">,
  isTurned: boolean,
): void {
  if (rows < 3 || !/^$|total|^sum|gesamt/i.test(labels?.at(-1) ?? "unlabelled")) return;
  for (let column = 0; column < columns; column++) {
    let sum = 0;
    for (let row = 0; row < rows - 1; row++) sum += data[row * columns + column];
    if (!(Math.abs(data[(rows - 1) * columns + column] / sum - 1) < 1e-4)) return;
  }
  const others = isTurned ? "the other columns" : "the rows above it";
  const advice = isTurned ? "Leave it out with `exclude`." : "Remove it.";
  throw badFile(`${capitalize(place(rows - 1))} holds the totals of ${others}, and is no item. ${advice}`);
}
