import { badOption } from "../errors.js";
import { isAbsent } from "../grid/cell.js";
import { isEmpty, type Row, ValueRow } from "../grid/row.js";
import { raggedVector } from "../grid/spread.js";
import { elementsOf } from "../grid/vector.js";
import { GrowingArray } from "../growing-array.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach, keep } from "../stream/lines.js";
import { isDigestName } from "../table/names.js";
import { scanRows } from "../table/scan.js";
import type { TypedSelection } from "../table/select.js";
import type { Table } from "../table/table.js";
import { toVectorReading } from "./vectors.js";

type Token = number | string | null;

/** Reads rows whose cells are only compared: a matrix if all are numbers, and otherwise arrays with null for "no value". */
export async function readTokens(
  table: Table,
  selection: TypedSelection,
  context: Context,
): Promise<Reading> {
  const { used, types } = selection;
  const isMissing = missingTest(context);
  const hasVectors = used.some((column) => types[column] === "vectors");
  const tokensAt = (row: Row, column: number): Token | Token[] => {
    if (types[column] !== "vectors") return toToken(row, column, isMissing);
    const elements = new ValueRow(row.line, elementsOf(row.cell(column)) ?? []);
    return Array.from({ length: elements.length }, (_, at) => toToken(elements, at, isMissing));
  };
  const tokensOf = (row: Row) =>
    hasVectors
      ? used.flatMap((column) => tokensAt(row, column))
      : used.map((column) => toToken(row, column, isMissing));
  const width = tokensOf(
    table.sample.find((row) => !used.some((column) => isEmpty(row, column))) ?? table.sample[0],
  ).length;
  const numbers = new GrowingArray(Float64Array);
  const toArrays = (rows: number) =>
    Array.from({ length: rows }, (_, row): Token[] =>
      Array.from(numbers.data.subarray(row * width, (row + 1) * width)),
    );
  let arrays: Token[][] | undefined;
  let missing = 0;
  const scan = await scanRows(table, selection, context, (row, item) => {
    const tokens = tokensOf(row);
    if (tokens.length !== width)
      throw raggedVector(
        table.unit,
        row,
        used.map((column) => table.names[column]).join(),
        tokens.length,
        width,
      );
    if (!arrays && tokens.every((token) => typeof token === "number")) {
      const start = numbers.extend(width);
      numbers.data.set(tokens, start);
      return;
    }
    arrays ??= toArrays(item);
    arrays.push(tokens);
    missing += tokens.filter((token) => token === null).length;
  });
  if (!arrays)
    return toVectorReading({ data: numbers.finish(), rows: scan.size, columns: width }, scan, [], context);
  const isDigest = width === 1 && isDigestName(table.names[used[0]]);
  const options = { ...(missing > 0 && { missing: [null] }), ...(isDigest && { hex: false }) };
  const metric = { name: "hamming", options };
  const extent = `× ${count(width, "column")}${missing > 0 ? `, ${count(missing, "cell")} missing` : ""}`;
  return { ...scan, kind: "table", content: { items: arrays, metric }, extent, coding: { width } };
}

/** Reads one column of a table as strings. */
export async function readStringColumn(
  table: Table,
  selection: TypedSelection,
  context: Context,
): Promise<Reading> {
  if (selection.used.length !== 1)
    throw badOption("The metric takes one string per item. Name its column with `columns`.");
  const items: string[] = [];
  const scan = await scanRows(table, selection, context, (row) => {
    const text = row.text(selection.used[0]);
    items.push(table.isTyped ? text : keep(text, row.weight));
  });
  return {
    ...scan,
    kind: "table",
    labels: scan.labels ?? items,
    content: { items, metric: undefined },
    extent: "as strings",
  };
}

/** Makes the test for a cell that means "no value". */
export function missingTest({ missing }: Context): (text: string) => boolean {
  return missing ? (text) => text === "" || missing.includes(text) : isAbsent;
}

/** A number if a double holds the cell faithfully, so that 1.0 is 1 while long hashes and "007" stay apart. */
function toToken(row: Row, column: number, isMissing: (text: string) => boolean): Token {
  const [text, number] = [row.text(column), row.number(column)];
  if (isMissing(text)) return null;
  return Math.abs(number) < 2 ** 53 && !/^0\d|^\d+e\d+$/.test(text) ? number : detach(text);
}
