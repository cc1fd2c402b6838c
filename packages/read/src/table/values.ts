import { badOption } from "../errors.js";
import { isAbsent, type Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { count } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import type { TypedSelection } from "./select.js";
import { scanRows, type Table } from "./table.js";
import { badNumber, toVectorReading } from "./vectors.js";

type Value = number | string | null;

/** Reads rows whose cells are only compared: a matrix if all are numbers, and otherwise arrays with null for "no value". */
export async function readTokens(
  table: Table,
  selection: TypedSelection,
  context: Context,
): Promise<Reading> {
  const { used } = selection;
  const isMissing = missingTest(context);
  const numbers = new GrowingArray(Float64Array);
  const toArrays = (rows: number) =>
    Array.from({ length: rows }, (_, row): Value[] =>
      Array.from(numbers.data.subarray(row * used.length, (row + 1) * used.length)),
    );
  let arrays: Value[][] | undefined;
  let missing = 0;
  const scan = await scanRows(table, selection, (row, item) => {
    const tokens = used.map((column) => toToken(row, column, isMissing));
    if (!arrays && tokens.every((token) => typeof token === "number")) {
      const start = numbers.extend(used.length);
      numbers.data.set(tokens, start);
      return;
    }
    arrays ??= toArrays(item);
    arrays.push(tokens);
    missing += tokens.filter((token) => token === null).length;
  });
  if (!arrays)
    return toVectorReading({ data: numbers.finish(), rows: scan.size, columns: used.length }, scan, context);
  const metric = { name: "hamming", options: missing > 0 ? { missing: [null] } : {} };
  const extent = `× ${count(used.length, "column")}${missing > 0 ? `, ${count(missing, "cell")} missing` : ""}`;
  return { ...scan, kind: "table", content: { items: arrays, metric }, extent };
}

/** Reads an object per row: numbers in columns of numbers, text in the others, and null for "no value". */
export async function readRecords(
  table: Table,
  selection: TypedSelection,
  context: Context,
): Promise<Reading> {
  const { names, used, types } = selection;
  const isMissing = missingTest(context);
  const toValue = (row: Row, column: number): Value => {
    if (isMissing(row.text(column))) return null;
    if (column === selection.label) return detach(row.text(column));
    if (types[column] === "empty") return toToken(row, column, isMissing);
    if (types[column] !== "numbers") return detach(row.text(column));
    if (Number.isFinite(row.number(column))) return row.number(column);
    throw badNumber(table, row, column);
  };
  const isUsed = new Set(used);
  const vectors = [...(table.vectors ?? [])].filter(([, columns]) =>
    columns.every((column) => isUsed.has(column)),
  );
  const inVector = new Set(vectors.flatMap(([, columns]) => columns));
  const plain = used.filter((column) => !inVector.has(column));
  if (new Set(plain.map((column) => names[column])).size < plain.length) {
    throw badOption(
      "Two columns have the same name, so they cannot both be fields. Rename one, or choose with --columns.",
    );
  }
  const items: object[] = [];
  const scan = await scanRows(table, selection, (row) => {
    const fields = plain.map((column) => [names[column], toValue(row, column)]);
    const arrays = vectors.map(([name, columns]) => [name, columns.map((column) => toValue(row, column))]);
    items.push(Object.fromEntries([...fields, ...arrays]));
  });
  const extent = `× ${count(plain.length + vectors.length, "field")}`;
  return { ...scan, kind: "table", content: { items, metric: undefined }, extent };
}

/** Reads one column of a table as strings. */
export async function readStringColumn(table: Table, selection: TypedSelection): Promise<Reading> {
  if (selection.used.length !== 1)
    throw badOption("The metric takes one string per item. Name its column with --columns.");
  const items: string[] = [];
  const scan = await scanRows(table, selection, (row) => items.push(detach(row.text(selection.used[0]))));
  return {
    ...scan,
    kind: "table",
    labels: scan.labels ?? items,
    content: { items, metric: undefined },
    extent: "as strings",
  };
}

function missingTest({ missing }: Context): (text: string) => boolean {
  return missing ? (text) => text === "" || missing.includes(text) : isAbsent;
}

/** A number if a double holds the cell faithfully, so that 1.0 is 1 while long hashes and "007" stay apart. */
function toToken(row: Row, column: number, isMissing: (text: string) => boolean): Value {
  const [text, number] = [row.text(column), row.number(column)];
  if (isMissing(text)) return null;
  return Math.abs(number) < 2 ** 53 && !/^0\d|^\d+e\d+$/.test(text) ? number : detach(text);
}
