import { extent } from "d3-array";
import type { Shape } from "./data/cells.js";
import type { Standing } from "./standing.js";

/** A number to three significant digits, with its unit; nothing if it was not measured. */
export function figure(value: number | undefined, unit = ""): string {
  return Number.isFinite(value)
    ? `${value?.toLocaleString("en", { maximumSignificantDigits: 3 })}${unit}`
    : "";
}

/** Bytes in millions. */
export function megabytes(bytes: number | undefined): string {
  return figure(bytes && bytes / 1e6, " MB");
}

/** Such as "20,000 × 8". */
export function dimensions({ rows, columns }: Shape): string {
  return `${rows.toLocaleString("en")} × ${columns.toLocaleString("en")}`;
}

/** The median time, or why there is none. */
export function duration({ seconds, stopped }: Standing): string {
  if (stopped === undefined) return figure(seconds, " s");
  return stopped === "failed" ? stopped : `over ${figure(stopped, " s")}`;
}

/** The headings of `timing`'s cells. */
export const TIMING = ["Median", "Spread (runs)"];

/** The median time; then the least and greatest, and the number of runs. */
export function timing(standing: Standing): string[] {
  const { runs, stopped } = standing;
  if (stopped !== undefined) return [duration(standing), ""];
  const range = extent(runs, (run) => run.seconds).map((seconds) => figure(seconds));
  return [duration(standing), runs.length > 1 ? `${range.join("–")} (${runs.length})` : "(1)"];
}
