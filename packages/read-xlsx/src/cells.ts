import { toClock, toDuration } from "@primlink/containers";
import { type Cell, toMilliseconds } from "@primlink/core";
import type { Shared } from "./workbook.js";
import type { Attributes } from "./xml.js";

const DAY = 86_400_000;
/** The serial number of 1 January 1970, counted from 1900 and from 1904. */
const [EPOCH_1900, EPOCH_1904] = [25_569, 24_107];

/** A cell, from its text and its type and style. An error such as #DIV/0! is text, as it is in CSV. */
export function toCell(text: string, { t: type = "n", s: style = "0" }: Attributes, shared: Shared): Cell {
  if (text === "") return null;
  if (type === "s") return sharedString(text, shared);
  if (type === "b") return /^(1|true)$/i.test(text);
  if (type === "d") return fromIso(text);
  if (type !== "n") return text;
  const number = Number(text);
  if (!Number.isFinite(number)) return text;
  const kind = shared.kinds[Number(style)] ?? "number";
  // Excel keeps 15 digits, but other programs write longer ids as numbers.
  if (kind === "number")
    return Number.isSafeInteger(number) || !/^-?\d{16,}$/.test(text) ? number : BigInt(text);
  const milliseconds = Math.round(number * DAY);
  // Past the year 9999, a spreadsheet shows no date either.
  if (Math.abs(number) >= 2_958_466) return number;
  if (kind === "duration" || (kind === "time" && number < 0)) return toDuration(BigInt(milliseconds), 3);
  if (kind === "time" && number < 1) return toClock(BigInt(milliseconds), 3);
  // The count from 1900 has a 29 February in that year.
  const epoch = shared.isFrom1904 ? EPOCH_1904 : EPOCH_1900 - +(number >= 1 && number < 60);
  return new Date(milliseconds - epoch * DAY);
}

function sharedString(index: string, { strings }: Shared): string | null {
  const text = strings[Number(index)];
  if (text === undefined) throw new Error("a cell refers to a string that the workbook lacks");
  return text || null;
}

/** A date with no zone is what the clock said, wherever it is read. A time or a duration stays text. */
function fromIso(text: string): Cell {
  const time = toMilliseconds(text);
  return Number.isNaN(time) ? text : new Date(time);
}

/** The column and the row of a reference such as B7, each from 0. */
export function locate(reference: string): [column: number, row: number] {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) > 64; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return [column - 1, Number(reference.slice(at)) - 1];
}
