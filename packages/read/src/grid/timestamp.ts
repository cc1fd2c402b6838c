import { toMilliseconds } from "@primlink/core";
import type { Period } from "./date.js";

const COUNT = /^-?\d+(\.\d+)?$/;
/** A date and an hour, perhaps with minutes and seconds, all run together. */
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(\d\d)?$/;

/**
 * Makes the function that reads a column's long numbers as times, if it has any. Unless all spell a date and an hour,
 * they count from 1970: in seconds, or in the thousandths, millionths or billionths that the greatest calls for.
 */
export function timestampParser(
  texts: readonly string[],
): ((text: string) => Period | undefined) | undefined {
  // Eight digits are a date, and fewer are no timestamp of the last fifty years.
  const counts = texts.filter((text) => text.length > 8 && COUNT.test(text) && Math.abs(Number(text)) >= 1e8);
  if (counts.length === 0) return undefined;
  if (counts.every((text) => !Number.isNaN(fromCompact(text)))) return (text) => toInstant(fromCompact(text));
  const greatest = counts.reduce((most, text) => Math.max(most, Math.abs(Number(text))), 0);
  const perSecond = [1, 1e3, 1e6, 1e9].find((ticks) => greatest < 1e11 * ticks) ?? Number.NaN;
  return (text) => {
    const ticks = COUNT.test(text) ? Number(text) : Number.NaN;
    // What is a thousand times smaller than the others is in another unit, unless it is a midnight near 1970.
    const isOdd = Math.abs(ticks) < 1e8 * perSecond && ticks % (86_400 * perSecond) !== 0;
    return isOdd
      ? undefined
      : toInstant(Math.round(perSecond === 1 ? 1000 * ticks : ticks / (perSecond / 1000)));
  };
}

function fromCompact(text: string): number {
  const [, year, month, day, hours, minutes = "00", seconds = "00"] = COMPACT.exec(text) ?? [];
  return toMilliseconds(`${year}-${month}-${day}T${hours}:${minutes}:${seconds}`);
}

function toInstant(time: number): Period | undefined {
  return Number.isNaN(time) ? undefined : { start: time, end: time };
}
