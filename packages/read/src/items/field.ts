import type { Cell } from "@primlink/core";
import type { Field } from "../dataset.js";
import { isList, parseBoolean, spell } from "../grid/cell.js";
import type { Row } from "../grid/row.js";
import { elementsOf, toNumber } from "../grid/vector.js";
import type { Context, Reading } from "../reading.js";
import { keep } from "../stream/lines.js";
import { holdsPoints, placeAt } from "../table/point-column.js";
import { badTableCell } from "../table/table.js";
import { badElement, badNumber } from "./bad-number.js";
import type { FieldSource, FieldValues } from "./field-values.js";
import { settleTexts } from "./settle-texts.js";
import { missingTest } from "./tokens.js";

/** Takes a field from each row. Its type may be known only at the end. */
export interface FieldReader {
  readonly add: (row: Row) => void;
  readonly finish: (place: Reading["place"]) => FieldValues;
}

/** The reader for a field, by what was asked for and by what its column holds. */
export function fieldReader(source: FieldSource, context: Context): FieldReader {
  const { table, type, request } = source;
  // A metric that names its fields gets what their text spells. One that takes whole records gets what the file stores.
  const isSpelt = context.fields !== undefined && type === "vectors";
  if (request.as === "number" && holdsPoints(table, source.column)) return placeField(source);
  if (request.as === "number" || (request.as === "cell" && isSpelt))
    return /vectors|lists/.test(type) ? vectorField(source, context) : numberField(source, context);
  return request.as === "cell" && table.isTyped ? typedField(source, context) : textField(source, context);
}

function gathering(
  toValue: (row: Row) => Cell,
  finish: (values: Cell[], place: Reading["place"]) => FieldValues,
): FieldReader {
  const values: Cell[] = [];
  return { add: (row) => void values.push(toValue(row)), finish: (place) => finish(values, place) };
}

function numberField({ table, column, request }: FieldSource, context: Context): FieldReader {
  const isMissing = missingTest(context);
  const toValue = (row: Row) => {
    const number = row.number(column);
    if ((context.missing || !Number.isFinite(number)) && isMissing(row.text(column))) return null;
    const value = Number.isFinite(number) ? number : parseBoolean(row.text(column));
    if (value === undefined) throw badNumber(table, row, column);
    return value;
  };
  return gathering(toValue, (values) => ({ type: "number", values, coding: { ...request, as: "number" } }));
}

/** A point is a latitude and then a longitude, as a metric takes it. */
function placeField({ table, column, request }: FieldSource): FieldReader {
  const toValue = (row: Row) => {
    const place = placeAt(table, row, column);
    return place ? Float64Array.from(place) : null;
  };
  return gathering(toValue, (values) => ({ type: "vector", values, coding: request }));
}

function vectorField({ table, column, request }: FieldSource, context: Context): FieldReader {
  const isMissing = missingTest(context);
  const toValue = (row: Row) => {
    const elements = elementsOf(row.cell(column));
    if (!elements && isMissing(row.text(column))) return null;
    if (!elements) throw badTableCell(table, row, column, "is not a vector. Mend it, or remove the row.");
    const vector = new (elements instanceof Float32Array ? Float32Array : Float64Array)(elements.length);
    for (let at = 0; at < vector.length; at++) {
      vector[at] = toNumber(elements[at]);
      if (!Number.isFinite(vector[at])) throw badElement(table, row.line, column, at, elements[at]);
    }
    return vector;
  };
  return gathering(toValue, (values) => ({ type: "vector", values, coding: { ...request, as: "number" } }));
}

/** Cells stay as the container typed them. Only among numbers does a string such as "NA" mean that there is none. */
function typedField(source: FieldSource, context: Context): FieldReader {
  const { column, type, request } = source;
  const isMissing =
    context.missing || type === "numbers"
      ? missingTest(context)
      : (text: string) => text === "" && !!context.fields;
  const toValue = (row: Row) => {
    const cell = row.cell(column) ?? null;
    if (typeof cell !== "object" && (Number.isNaN(cell) || isMissing(row.text(column)))) return null;
    return typeof cell !== "bigint" ? cell : Number.isSafeInteger(Number(cell)) ? Number(cell) : String(cell);
  };
  return gathering(toValue, (values, place) => {
    const [only, other] = new Set(values.flatMap((value) => (value === null ? [] : typeOfValue(value))));
    if (context.fields && (only === "text" || other)) {
      const texts = values.map((value) =>
        value === null || typeof value === "string" ? value : spell(value),
      );
      return settleTexts(texts, undefined, source, place, context);
    }
    return {
      type: type === "vectors" ? "vector" : other ? "text" : (only ?? "text"),
      values,
      coding: request,
    };
  });
}

function typeOfValue(value: Cell): Field["type"] {
  if (typeof value === "number" || typeof value === "boolean") return typeof value as "number" | "boolean";
  return isList(value) ? "list" : value instanceof Date ? "date" : "text";
}

function textField(source: FieldSource, context: Context): FieldReader {
  const { table, column, type, request } = source;
  const isMissing =
    table.isTyped && !context.missing && request.as === "text"
      ? (text: string) => text === ""
      : missingTest(context);
  const numbers: number[] | undefined = request.as === "cell" && /numbers|empty/.test(type) ? [] : undefined;
  const toValue = (row: Row) => {
    const text = row.text(column);
    numbers?.push(row.number(column));
    return isMissing(text) ? null : table.isTyped ? text : keep(text, row.weight);
  };
  return gathering(toValue, (texts, place) =>
    settleTexts(texts as (string | null)[], numbers, source, place, context),
  );
}
