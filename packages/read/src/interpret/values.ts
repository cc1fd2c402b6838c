import { type Cell, isMatrix, type Matrix, type NumericArray } from "@primlink/core";
import { valuesToGrid } from "../containers/json/json.js";
import { badOption, noItems } from "../errors.js";
import { isFields, isList } from "../grid/cell.js";
import { allocate } from "../growing-array.js";
import type { Context, Reading } from "../reading.js";
import { readArray } from "./array.js";
import { checkApplies } from "./check-applies.js";
import { interpret } from "./interpret.js";

const place = (item: number) => `item ${item + 1}`;

/** Reads what a program holds as a file of the same values would be read. It changes none of them. */
export async function readValues(source: readonly unknown[] | Matrix, context: Context): Promise<Reading> {
  if (isMatrix(source)) return readNumbers(checked(source), context);
  const values = source as readonly Cell[];
  if (values.length === 0) throw noItems("There is no data: the array is empty.");
  if (areLines(values, context)) {
    checkApplies("lines", context);
    const items = Array.from(values, (value) => String(value ?? ""));
    return {
      kind: "lines",
      size: items.length,
      content: { items, metric: undefined },
      labels: items,
      place,
      extent: "",
    };
  }
  const matrix = context.header ? undefined : toMatrix(values);
  if (matrix) return readNumbers(matrix, context);
  if (areWholeItems(values, context)) {
    checkApplies("table", context);
    const content = { items: values, metric: undefined };
    return { kind: "table", size: values.length, content, labels: undefined, place, extent: "as they are" };
  }
  const reading = await interpret(await valuesToGrid(values, undefined, context), context);
  // A metric of whole records was written for the caller's own objects.
  const { content, kept, size, dropped = [] } = reading;
  const isOwn = context.takes === "records" && !context.fields && !context.transpose && isFields(values[0]);
  if (!isOwn || !("items" in content) || size + dropped.length !== values.length) return reading;
  return { ...reading, content: { ...content, items: kept ? kept.map((row) => values[row]) : values } };
}

function checked(matrix: Matrix): Matrix {
  const { data, rows, columns } = matrix;
  if (rows * columns !== data.length)
    throw badOption(`A matrix of ${rows} × ${columns} cannot have ${data.length} values.`);
  if (data.length === 0) throw noItems("There is no data: the matrix is empty.");
  return matrix;
}

function readNumbers(matrix: Matrix, context: Context): Promise<Reading> {
  // In a program, a place is a latitude and then a longitude.
  const columns =
    context.columns ?? (context.takes === "places" && matrix.columns === 2 ? ["1", "2"] : undefined);
  return readArray({ ...matrix, isFlat: false }, { ...context, columns });
}

function areLines(
  values: readonly Cell[],
  { kind = "lines", takes = "strings", dropIncomplete }: Context,
): boolean {
  const isText = (value: Cell) => typeof value === "string";
  const areTexts =
    values.some(isText) && values.every((value) => isText(value) || value === null || value === undefined);
  return areTexts && !dropIncomplete && kind === "lines" && (takes === "strings" || takes === "tokens");
}

/** Sets, and series of unlike lengths, make no table. Whether they will do is for the metric to say. */
function areWholeItems(
  values: readonly Cell[],
  { kind, takes, fields, columns, label, header, transpose }: Context,
): boolean {
  if (kind || transpose || !takes || columns || label || header || (takes === "records" && fields))
    return false;
  if (values.every((value) => value instanceof Set)) return true;
  if (!values.every(isList)) return false;
  const areWords = () =>
    values.every((value) => Array.isArray(value) && value.every((cell) => typeof cell === "string"));
  return values.some(({ length }) => length !== values[0].length) || (fields !== undefined && areWords());
}

/** Lone numbers, or rows of numbers of one length, in the type that they share. */
function toMatrix(values: readonly Cell[]): Matrix | undefined {
  const [first] = values;
  const rows = values.length;
  if (typeof first === "number")
    return values.every((value) => typeof value === "number")
      ? { data: Float64Array.from(values), rows, columns: 1 }
      : undefined;
  if (!isList(first) || typeof first[0] !== "number") return undefined;
  const columns = first.length;
  const isTyped = !Array.isArray(first) && values.every((row) => row?.constructor === first.constructor);
  const Type = isTyped && first.constructor.name !== "Buffer" ? first.constructor : Float64Array;
  const data = allocate(Type as new (length: number) => NumericArray, rows * columns);
  for (let row = 0, at = 0; row < rows; row++) {
    const cells = values[row];
    if (!isList(cells) || cells.length !== columns) return undefined;
    for (let column = 0; column < columns; column++) {
      const cell = cells[column];
      if (typeof cell !== "number") return undefined;
      data[at++] = cell;
    }
  }
  return { data, rows, columns };
}
