import { isGap } from "../grid/cell.js";
import { dateParser, mayBeDate, needsOrder } from "../grid/date.js";
import { findDateOrder } from "../grid/date-order.js";
import { badText } from "../grid/grid.js";
import { timestampParser } from "../grid/timestamp.js";
import { capitalize, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, FieldCoding, Reading } from "../reading.js";
import { warn } from "../remarks.js";
import { isLossless } from "../table/column-type.js";
import type { FieldSource, FieldValues } from "./field-values.js";

type Texts = readonly (string | null)[];

/** A number with a slip in it, such as "3l" or "<5". */
const DAMAGED_NUMBER = /^[-+<>~]?[\d.,]+\S{0,3}$|^[-+]?inf/i;

/** The type and the values of a whole column of text. `numbers` are its cells' own, where it may be of numbers. */
export function settleTexts(
  texts: Texts,
  numbers: readonly number[] | undefined,
  source: FieldSource,
  place: Reading["place"],
  context: Context,
): FieldValues {
  const { table, column, request } = source;
  const badItem = (item: number, problem: string) =>
    badText(
      `${capitalize(place(item))}, column ${column + 1} (${quote(table.names[column])})`,
      texts[item] ?? "",
      problem,
    );
  const isEmpty = texts.every((text) => text === null);
  if (numbers && !isEmpty && areNumbers(texts, numbers, badItem, request.column, context)) {
    const values = texts.map((text, item) => (text === null ? null : numbers[item]));
    return { type: "number", values, coding: { ...request, as: "number" } };
  }
  const mayBeDates =
    request.as === "date" || (request.as === "cell" && context.fields && !numbers && !isEmpty);
  const dates = mayBeDates ? toDates(texts, request, badItem, context) : undefined;
  return dates ?? { type: "text", values: texts, coding: isEmpty ? request : { ...request, as: "text" } };
}

/** A column is numbers only if that loses nothing. Among numbers, though, one that is mistyped is an error. */
function areNumbers(
  texts: Texts,
  numbers: readonly number[],
  badItem: (item: number, problem: string) => Error,
  name: string,
  context: Context,
): boolean {
  const odd = texts.flatMap((text, item) => (text === null || isLossless(text, numbers[item]) ? [] : item));
  if (odd.length === 0) return true;
  const isMostlyNumbers = 2 * odd.length < texts.filter((text) => text !== null).length;
  if (!isMostlyNumbers || odd.some((item) => Number.isFinite(numbers[item]))) return false;
  if (odd.every((item) => DAMAGED_NUMBER.test(texts[item] ?? "") || isGap(texts[item] ?? "")))
    throw badItem(
      odd[0],
      "is not a finite number, but the other cells of the column are. Mend it, or list it in `missing`.",
    );
  warn(
    context,
    "NUMBERS_AS_TEXT",
    `The column ${quote(name)} is mostly numbers, but was read as text because of ${quote(texts[odd[0]] ?? "")}. If that means no value, list it in \`missing\`.`,
  );
  return false;
}

function toDates(
  texts: Texts,
  request: FieldCoding,
  badItem: (item: number, problem: string) => Error,
  context: Context,
): FieldValues | undefined {
  const isAsked = request.as === "date";
  const filled = texts.filter((text) => text !== null);
  if (!isAsked && !mayBeDate(filled[0])) return undefined;
  const order = findDateOrder(request.column, filled, context.dateOrder, request.dateOrder);
  const parse = dateParser(typeof order === "string" ? order : "dmy");
  const parseStamp = isAsked ? timestampParser(filled) : undefined;
  const values: (Date | null)[] = [];
  for (const text of texts) {
    const period = text === null ? undefined : (parseStamp?.(text) ?? parse(text));
    if (text === null || (period && period.start === period.end))
      values.push(period ? new Date(period.start) : null);
    else if (!isAsked) return undefined;
    else {
      const hint = needsOrder(text)
        ? ` in the order ${order}. Pass another \`dateOrder\`, or mend it.`
        : ". Mend it, or list it in `missing`.";
      throw badItem(values.length, period ? `names no day${hint}` : `is not a date${hint}`);
    }
  }
  if (typeof order === "object") throw ask(order);
  return { type: "date", values, coding: { ...request, as: "date", dateOrder: order } };
}
