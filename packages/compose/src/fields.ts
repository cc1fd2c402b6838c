import {
  type DescribeItem,
  type Dissimilarity,
  type Items,
  isPrimlinkError,
  type Matrix,
  type Metric,
  type MetricLike,
  PrimlinkError,
  toArray,
  toMetric,
} from "@primlink/core";
import { badArgument, show } from "./arguments.js";
import { composite } from "./composite.js";
import { bindPart } from "./part.js";
import { describeField, readField } from "./read-field.js";

type Key = string | number;
type Column = readonly unknown[];

/**
 * A metric on a row made of several fields of a record: `fields(["lat", "lon"], haversine())`. A field that is a
 * list gives all its values. It keeps the metric's geometry.
 */
export function fields<const Name extends Key, Value = number>(
  keys: readonly Name[],
  metric: MetricLike<ArrayLike<Value>>,
): Metric<{ readonly [Field in Name]: Value | ArrayLike<Value> }> {
  return onFields(
    "compose:fields",
    keys,
    toMetric(metric),
    (columns) => toNumbers(columns) ?? toRows(columns),
  );
}

/** A metric on records that are cut down to some fields. */
export function pick(keys: readonly Key[], inner: Metric<never>): Metric<never> {
  return onFields("compose:pick", keys, inner, (columns) =>
    columns[0].map((_, row) => Object.fromEntries(keys.map((key, c) => [key, columns[c][row]]))),
  );
}

function onFields<Item>(
  operation: string,
  keys: readonly Key[],
  inner: Metric<never>,
  toItems: (columns: readonly Column[]) => Items<unknown>,
): Metric<Item> {
  if (!Array.isArray(keys) || keys.length === 0)
    throw badArgument("fields takes a list of keys and then a metric.");
  const list = (words: readonly Key[]) =>
    words.length > 4 ? `${words[0]} to ${words.at(-1)}` : words.join(", ");
  const name = `${inner.name}(${list(keys)})`;
  return composite({
    name,
    operation: { name: operation, options: { keys: [...keys] } },
    parts: [inner],
    bindParts(items, describe, [learnt]) {
      const bind = (_: unknown, describeRow: DescribeItem): Dissimilarity => {
        const records = toArray(items);
        const columns = keys.map((key) => readField(records, key, describe));
        try {
          return inner.bind(toItems(columns) as Items<never>, describeRow, learnt);
        } catch (error) {
          throw namingTheField(error, keys, columns);
        }
      };
      const describeAll = (row: number) => `the fields ${list(keys.map(show))} of ${describe(row)}`;
      return [
        bindPart({ name, bind }, items, keys.length > 1 ? describeAll : describeField(keys[0], describe)),
      ];
    },
  });
}

/** The metric knows a bad value only by its index in the row. */
function namingTheField(error: unknown, keys: readonly Key[], columns: readonly Column[]): unknown {
  if (!isPrimlinkError(error) || error.code !== "BAD_VALUE" || error.items.length !== 1) return error;
  const cells = columns.map((column) => column[error.items[0]]);
  const missing = cells.findIndex((cell) => cell === null || cell === undefined);
  const odd = missing >= 0 ? missing : cells.findIndex((cell) => !Number.isFinite(cell) && !isList(cell));
  if (odd < 0) return error;
  const message = `${error.message} The field ${show(keys[odd])} is ${missing >= 0 ? "missing" : show(cells[odd])} there.`;
  return new PrimlinkError(error.code, message, { items: error.items });
}

function isList(cell: unknown): cell is ArrayLike<unknown> {
  return Array.isArray(cell) || ArrayBuffer.isView(cell);
}

/** The rows as a matrix, which spares an array for each, if they are all numbers and of one length. */
function toNumbers(columns: readonly Column[]): Matrix | undefined {
  const rows = columns[0].length;
  const widths = columns.map(([cell]) => (isList(cell) ? cell.length : 1));
  const width = widths.reduce((sum, part) => sum + part);
  const isSingle = columns.every((column) => column.every((cell) => cell instanceof Float32Array));
  const data = new (isSingle ? Float32Array : Float64Array)(rows * width);
  for (let c = 0, first = 0; c < columns.length; first += widths[c++]) {
    for (let row = 0; row < rows; row++) {
      const cell = columns[c][row];
      if (typeof cell === "number" && widths[c] === 1) data[row * width + first] = cell;
      else if (isNumbers(cell) && cell.length === widths[c]) data.set(cell, row * width + first);
      else return undefined;
    }
  }
  return { data, rows, columns: width };
}

function isNumbers(cell: unknown): cell is ArrayLike<number> {
  if (Array.isArray(cell)) return cell.every((value) => typeof value === "number");
  return isList(cell) && typeof cell[0] === "number";
}

/** A date is given as its time, so that equal dates are equal values. */
function toRows(columns: readonly Column[]): unknown[][] {
  const valuesOf = (cell: unknown) =>
    isList(cell) ? Array.from(cell) : [cell instanceof Date ? cell.getTime() : cell];
  return columns[0].map((_, row) => columns.flatMap((column) => valuesOf(column[row])));
}
