import type { Matrix } from "@primlink/core";
import { badFile } from "../errors.js";
import { cellsOf, countNumbers, hasNumber, type Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { capitalize, count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { isCallCode } from "../typing/alleles.js";
import { parseBoolean } from "./column-type.js";
import { checkNotDistances } from "./lookalike.js";
import { isLatitudeName, isLongitudeName } from "./names.js";
import type { TypedSelection } from "./select.js";
import { standardize } from "./standardize.js";
import { badTableCell, scanRows, type Table } from "./table.js";

const USUAL_METRICS: Readonly<Record<string, string>> = {
  vectors: "euclidean",
  places: "haversine",
  tokens: "hamming",
};

/** Reads the chosen columns of a table as a matrix of finite numbers. */
export async function readVectors(
  table: Table,
  selection: TypedSelection,
  context: Context,
): Promise<Reading> {
  const { used, unseen = [] } = selection;
  const values = new GrowingArray(Float64Array, (table.expectedRows ?? 0) * used.length);
  const scan = await scanRows(table, selection, (row) => {
    const start = values.extend(used.length);
    const { data } = values;
    for (let at = 0; at < used.length; at++) {
      const value = row.number(used[at]);
      data[start + at] = Number.isFinite(value) ? value : readOddCell(table, row, used[at], selection);
    }
    for (const column of unseen) if (hasNumber(row, column)) throw badNumber(table, table.sample[0], column);
  });
  const matrix = { data: values.finish(), rows: scan.size, columns: used.length };
  checkNoTotals(matrix, scan);
  return toVectorReading(matrix, scan, context);
}

/** The reading of a matrix of numbers, from a table or an array. */
export function toVectorReading(
  matrix: Matrix,
  scan: Pick<Reading, "size" | "labels" | "place" | "selection">,
  context: Context,
): Reading {
  checkNotDistances(matrix, scan, context);
  const names = scan.selection?.used.map((column) => scan.selection?.names[column] ?? "") ?? [];
  if (!context.takes && names.length === 2 && names.some(isLatitudeName) && names.some(isLongitudeName)) {
    context.warnings.push(
      "The columns are latitude and longitude. For distances in kilometres, pass --metric haversine.",
    );
  }
  const scaled = context.standardize ? standardize(matrix, names, context) : undefined;
  const name = USUAL_METRICS[context.takes ?? "vectors"];
  return {
    ...scan,
    kind: "table",
    content: { items: scaled?.matrix ?? matrix, metric: { name, options: {} } },
    extent: `× ${count(matrix.columns, scaled ? "standardized column" : "column")}`,
    coding: { scaling: scaled?.scaling },
  };
}

function readOddCell(table: Table, row: Row, column: number, { types }: TypedSelection): number {
  const truth = types[column] === "booleans" ? parseBoolean(row.text(column)) : undefined;
  if (truth === undefined) throw badNumber(table, row, column);
  return truth;
}

/** The error for a cell that should be a finite number, with the likeliest cure. */
export function badNumber(table: Table, row: Row, column: number): Error {
  const problem = hasNumber(row, column) ? "is not a finite number" : "is not a number";
  return badTableCell(table, row, column, `${problem}. ${advise(table, row, column)}`);
}

function advise(table: Table, row: Row, column: number): string {
  const text = row.text(column);
  const isSecondHeader =
    row === table.sample[0] && table.hasHeader && row.length > 2 && countNumbers(row) === 0;
  if (/^[-+]?\d[\d.,'\s]*\d$/.test(text))
    return "Mend it, or give the decimal mark with --decimal point or --decimal comma.";
  if (cellsOf(row).join() === table.names.join()) return "The header is repeated here: remove it.";
  if (isSecondHeader && table.unit === "line")
    return `If this is a row of units, remove it. If it is the header, pass --skip ${row.line - 1}.`;
  if (isCallCode(text) || text === "-" || text === "?")
    return "Mend it, or pass --input profiles if these are allele profiles.";
  if (column === 0 && text !== "") return "Mend it, or pass --label 1 if the column holds labels.";
  return "Mend it, remove the row, or leave the column out with --columns.";
}

/** A spreadsheet's last row is often the sum of the others, and would be clustered as an outlier. */
function checkNoTotals(
  { data, rows, columns }: Matrix,
  { labels, place }: Pick<Reading, "labels" | "place">,
): void {
  if (rows < 3 || !/^$|total|^sum|gesamt/i.test(labels?.at(-1) ?? "unlabelled")) return;
  for (let column = 0; column < columns; column++) {
    let sum = 0;
    for (let row = 0; row < rows - 1; row++) sum += data[row * columns + column];
    if (!(Math.abs(data[(rows - 1) * columns + column] / sum - 1) < 1e-4)) return;
  }
  throw badFile(
    `${capitalize(place(rows - 1))} holds the totals of the rows above it, and is no item. Remove it.`,
  );
}
