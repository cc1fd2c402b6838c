import { toMilliseconds } from "@primlink/core";
import type { DateOrder } from "../options.js";

/** The time that a date stands for, in milliseconds in UTC. Only a bare year or month `end`s on a later day. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

const DAY = 86_400_000;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const TIME =
  /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([-+]\d\d(?::?\d\d)?))?$/i;

/** Makes a function that reads dates, in which three numbers that could be either way round are in this order. */
export function dateParser(order: DateOrder): (text: string) => Period | undefined {
  // A column has few distinct days, and looking one up takes a tenth of the time of reading it.
  const known = new Map<string, Period | undefined>();
  return (text) => {
    if (known.has(text)) return known.get(text);
    const period = parseDate(text, order);
    if (known.size < 1 << 16) known.set(text, period);
    return period;
  };
}

/** Whether a date's meaning rests on the order of its numbers, as that of 01/02/2024 does. */
export function needsOrder(text: string): boolean {
  return /^\d\d?([-/. ])\d\d?\1(\d\d|\d{4})(?!\d)/.test(text);
}

function parseDate(text: string, order: DateOrder): Period | undefined {
  const time = text.length < 64 ? TIME.exec(text) : undefined;
  const parts = time === undefined ? undefined : splitDate(time ? text.slice(0, time.index) : text, order);
  if (!parts) return undefined;
  const [written, month, day] = parts;
  // As POSIX reads two digits: 69 is 1969, and 68 is 2068.
  const year =
    written.length === 2 ? Number(written) + (Number(written) < 69 ? 2000 : 1900) : Number(written);
  if (!/^(\d\d|[12]\d{3})$/.test(written) || (time && day === undefined)) return undefined;
  const start = timeOf(year, month ?? 1, day ?? 1, time);
  if (Number.isNaN(start)) return undefined;
  if (day !== undefined) return { start, end: start };
  return { start, end: (month && month < 12 ? timeOf(year, month + 1, 1) : timeOf(year + 1, 1, 1)) - DAY };
}

function splitDate(text: string, order: DateOrder): [year: string, month?: number, day?: number] | undefined {
  const words = text
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?<=\d)(st|nd|rd|th)\b/g, "")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(-(xx|00))+$/, "") // An unknown day or month, as GISAID and Nextstrain write it
    .replace(/^(\d\d?)([a-z]+)(\d+)$/, "$1 $2 $3")
    .split(/[-/., ]+/);
  const named = words.findIndex((word) => word.length > 2 && MONTHS.some((month) => month.startsWith(word)));
  const numbers = words.filter((_, at) => at !== named);
  if (words.length > 3 || !numbers.every((word) => /^(\d\d?|\d{4})$/.test(word))) return undefined;
  const yearAt = numbers.findIndex((word) => word.length === 4);
  const month = MONTHS.findIndex((name) => name.startsWith(words[named])) + 1;
  if (words.length < 3) {
    if (yearAt < 0 || (words.length === 2 && named < 0 && text.includes("."))) return undefined;
    return [
      numbers[yearAt],
      words.length === 1 ? undefined : named < 0 ? Number(numbers[1 - yearAt]) : month,
    ];
  }
  const isYearFirst = yearAt === 0 || (yearAt < 0 && order === "ymd");
  const [year, ...rest] = isYearFirst ? numbers : [numbers[numbers.length - 1], ...numbers.slice(0, -1)];
  if (named >= 0) return [year, month, Number(rest[0])];
  if (!isYearFirst && order === "ymd") return undefined;
  const [first, second] = rest.map(Number);
  return isYearFirst || order === "mdy" ? [year, first, second] : [year, second, first];
}

/** Spells a date in ISO form for core's parser, which alone knows the calendar and the zones. */
function timeOf(year: number, month: number, day: number, time?: RegExpExecArray | null): number {
  const pad = (number: number) => String(number).padStart(2, "0");
  const date = `${year}-${pad(month)}-${pad(day)}`;
  if (!time) return toMilliseconds(date);
  const [, hours, minutes, seconds = "00", half, zone = ""] = time;
  if (half && Number(hours) > 12) return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  // That parser has no hour 24 and no leap second, so each is one after the last that it has.
  const carried = (hour === 24 ? 3_600_000 : 0) + (seconds.startsWith("60") ? 1000 : 0);
  return (
    carried +
    toMilliseconds(
      `${date}T${pad(hour === 24 ? 23 : hour)}:${minutes}:${seconds.replace(/^60/, "59")}${zone}`,
    )
  );
}

/** Whether a text is a date in any order. */
export function mayBeDate(text: string): boolean {
  return (["dmy", "mdy", "ymd"] as const).some((order) => parseDate(text, order) !== undefined);
}
