import type { Question } from "@primlink/core";
import type { DateOrder } from "../options.js";
import { quote } from "../phrases.js";
import { dateParser, needsOrder } from "./date.js";

const TITLES = { dmy: "Day first", mdy: "Month first", ymd: "Year first" } as const;

/**
 * The order under which most of a column's texts are dates, or a question if two do equally well and differ.
 * One that the user gave stands; one from an earlier file settles a tie.
 */
export function findDateOrder(
  name: string,
  texts: readonly string[],
  given: DateOrder | undefined,
  earlier?: DateOrder,
): DateOrder | Question | undefined {
  if (given) return given;
  const open = [...new Set(texts.filter(needsOrder))];
  if (open.length === 0) return earlier;
  const readings = (["dmy", "mdy", "ymd"] as const).map((order) => {
    const parse = dateParser(order);
    const starts = open.map((text) => parse(text)?.start);
    return { order, starts, found: starts.filter((start) => start !== undefined).length };
  });
  const most = Math.max(...readings.map(({ found }) => found));
  const tied = readings.filter(({ found }) => found === most);
  if (tied.some(({ order }) => order === earlier)) return earlier;
  // Two digits seldom open a date as its year, so that is read only where nothing else fits.
  const [best, rival] = tied.length > 1 ? tied.filter(({ order }) => order !== "ymd") : tied;
  const differs = rival ? best.starts.findIndex((start, at) => start !== rival.starts[at]) : -1;
  if (differs < 0) return rival ? undefined : best.order;
  return {
    text: `In the column ${quote(name)}, the day and month of dates such as ${quote(open[differs])} could be either way round.`,
    choices: tied.map(({ order }) => ({ title: TITLES[order], options: { dateOrder: order } })),
  };
}
