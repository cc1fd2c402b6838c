import type { MetadataColumn } from "@primlink/core";
import { isGap } from "../grid/cell.js";
import { dateParser, mayBeDate } from "../grid/date.js";
import { findDateOrder } from "../grid/date-order.js";
import { timestampParser } from "../grid/timestamp.js";
import { count, quote } from "../phrases.js";
import type { Context, TextColumn } from "../reading.js";
import { doubt, warn } from "../remarks.js";
import { isLossless } from "../table/column-type.js";
import { toWords } from "../table/names.js";

/** Gives a column its type: numbers if that loses nothing, dates if nearly all are, or else text. */
export function toMetadataColumn(column: TextColumn, context: Context): MetadataColumn {
  const { name, texts, numbers, isFeature } = column;
  const common = { name, ...(isFeature && { isFeature }) };
  const filled = texts.filter((text) => !isGap(text));
  const areNumbers =
    numbers !== undefined && texts.every((text, item) => isGap(text) || isLossless(text, numbers[item]));
  // 2021 is a number, and so is 20211121, unless the column is called a date.
  const isSaidDate = /(^| )date( |$)/.test(toWords(name));
  const dates =
    fromTimestamps(name, texts, filled) ??
    (filled.length > 0 && (!areNumbers || isSaidDate) ? toPeriods(name, texts, filled, context) : undefined);
  if (!dates && !(areNumbers && filled.length > 0)) return { ...common, type: "text", texts };
  const blanked = texts.map((text) => (isGap(text) ? "" : text));
  return dates
    ? { ...common, type: "date", texts: blanked, ...dates }
    : { ...common, type: "number", texts: blanked, values: numbers };
}

/** A long number is a time only in a column that is called one. */
function fromTimestamps(name: string, texts: readonly string[], filled: readonly string[]) {
  const isNamed = /(^| )(date|datetime|timestamp|epoch|unix ?time|utc)( |$)|^(time|ts)$|ed at$/.test(
    toWords(name),
  );
  const parse = isNamed ? timestampParser(filled) : undefined;
  if (!parse || !filled.every(parse)) return undefined;
  const values = Float64Array.from(texts, (text) => parse(text)?.start ?? Number.NaN);
  return { values, ends: values };
}

function toPeriods(name: string, texts: readonly string[], filled: readonly string[], context: Context) {
  // A word such as "unknown" is a date that is missing.
  const dated = filled.filter((text) => /\d/.test(text));
  if (2 * dated.length < filled.length || !mayBeDate(dated[0])) return undefined;
  const order = findDateOrder(name, dated, context.dateOrder);
  const parse = dateParser(typeof order === "string" ? order : "dmy");
  const periods = texts.map((text) => (/\d/.test(text) ? parse(text) : undefined));
  const odd = texts.filter((text, item) => !periods[item] && /\d/.test(text));
  if (10 * odd.length > dated.length) return undefined;
  if (typeof order === "object") {
    doubt(context, "UNCLEAR_DATE_ORDER", { ...order, text: `${order.text} It was kept as text.` });
    return undefined;
  }
  if (odd.length > 0)
    warn(
      context,
      "BAD_DATES",
      `In the column ${quote(name)}, ${count(odd.length, "cell is", "cells are")} no date, such as ${quote(odd[0])}.`,
    );
  return {
    values: Float64Array.from(periods, (period) => period?.start ?? Number.NaN),
    ends: Float64Array.from(periods, (period) => period?.end ?? Number.NaN),
  };
}

/** Some rows of a column, in this order. Row −1 is a value that is missing. */
export function pickRows(column: MetadataColumn, rows: readonly number[]): MetadataColumn {
  const pick = (values: Float64Array) =>
    Float64Array.from(rows, (row) => (row < 0 ? Number.NaN : values[row]));
  const { texts, values, ends } = column;
  return {
    ...column,
    texts: rows.map((row) => (row < 0 ? "" : texts[row])),
    ...(values && { values: pick(values) }),
    ...(ends && { ends: pick(ends) }),
  };
}
