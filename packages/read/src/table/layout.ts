import { PrimlinkError } from "@primlink/core";
import { ambiguous } from "../errors.js";
import { cellsOf, countNumbers, filledLength, type Grid, isComment, type Row } from "../grid/grid.js";
import { capitalize, count, quote } from "../phrases.js";
import { areDistinct, columnOf, hasFractions } from "./column-type.js";
import { judgeHeader, type Verdict } from "./header.js";

/** Where a table lies in a grid. */
export interface Layout {
  readonly width: number;
  /** The names of the columns, with "" for the one that R leaves out. */
  readonly header: readonly string[] | undefined;
  /** The index of the first row of data. */
  readonly start: number;
  /** How many rows of titles and comments come first. */
  readonly titles: number;
}

/** Finds a table's width, its header, and the titles above. `hasHeader` is what the user said, if anything. */
export function findLayout(grid: Grid, hasHeader: boolean | undefined): Layout {
  const { sample } = grid;
  if (grid.hasHeader !== undefined) {
    const header = grid.hasHeader ? cellsOf(sample[0]) : undefined;
    return { width: sample[0].length, header, start: header ? 1 : 0, titles: 0 };
  }
  const width = usualWidth(sample);
  const judge = (at: number) => judgeHeader(sample[at], sample.slice(at + 1), width);
  const top = findTop(sample, width, judge);
  const verdict = judge(top);
  const above = sample[top - 1];
  if (
    hasHeader !== false &&
    verdict !== "header" &&
    above &&
    isShortHeader(above, sample.slice(top), width, hasHeader)
  ) {
    return { width, header: ["", ...cellsOf(above, width - 1)], start: top, titles: top - 1 };
  }
  if (hasHeader === undefined && typeof verdict === "object") {
    const line = `${capitalize(grid.unit)} ${sample[top].line}`;
    throw ambiguous(`${line} may be a header or data: ${verdict.doubt}. Pass --header or --no-header.`);
  }
  const isHeaded = hasHeader ?? verdict === "header";
  // What is passed over must not be a row of data with cells missing, nor a header of the wrong width.
  const stray = sample.slice(0, top).findIndex((row) => !isTitle(row, isHeaded));
  if (stray >= 0 && sample[stray].length >= width && filledLength(sample[stray]) <= width) {
    return { width, header: undefined, start: stray, titles: stray };
  }
  if (stray >= 0)
    throw raggedRow(
      grid.unit,
      sample[stray],
      width,
      `If the table starts later, pass --skip ${sample[top].line - 1}.`,
    );
  return {
    width,
    header: isHeaded ? cellsOf(sample[top], width) : undefined,
    start: top + +isHeaded,
    titles: top,
  };
}

/** The error for a row that is too short or too long. */
export function raggedRow(unit: Grid["unit"], row: Row, width: number, advice: string): PrimlinkError {
  const cells = `${count(row.length, "cell")} where the table has ${width}`;
  const start = quote(cellsOf(row, Math.min(row.length, 8)).join(" "));
  return new PrimlinkError(
    "RAGGED_ROWS",
    `${capitalize(unit)} ${row.line} has ${cells}: ${start}. ${advice}`,
  );
}

/** The length of most rows, less any columns at the end that are empty throughout. */
function usualWidth(sample: readonly Row[]): number {
  const uncommented = sample.filter((row) => !isComment(row.text(0)));
  const rows = uncommented.length > 0 ? uncommented : sample;
  // Rows with numbers outvote any number of titles, and a header as long as some of them breaks a tie.
  const lengths = new Set(rows.filter((row) => countNumbers(row) > 0).map((row) => row.length));
  const votes = new Map<number, number>();
  for (const { length } of rows) {
    if (lengths.size === 0 || lengths.has(length)) votes.set(length, (votes.get(length) ?? 0) + 1);
  }
  const [[usual]] = [...votes].sort(([a, forA], [b, forB]) => forB - forA || b - a);
  return sample.reduce(
    (width, row) => (row.length === usual ? Math.max(width, filledLength(row)) : width),
    1,
  );
}

/** The first row that spans the table and is not a title or a comment which happens to. */
function findTop(sample: readonly Row[], width: number, judge: (at: number) => Verdict): number {
  const spans = (row: Row) => {
    if (row.length < width || filledLength(row) > width) return false;
    const filled = cellsOf(row).filter(Boolean).length;
    return 2 * filled > width || (filled === width - 1 && row.text(0) === "") || countNumbers(row, 2) > 0;
  };
  const candidates = sample.slice(0, 200).flatMap((row, at) => (spans(row) ? at : []));
  const top = candidates.find((at, rank) => {
    const next = candidates[rank + 1];
    if (next === undefined || sample[at].text(0) === "#Name") return true;
    const isSetApart = isComment(sample[at].text(0)) || sample[next].line > sample[at].line + 1;
    return !(
      isSetApart &&
      judge(at) !== "data" &&
      judge(next) === "header" &&
      countNumbers(sample[next]) === 0
    );
  });
  return top ?? 0;
}

/** R writes no name above its row names, which are distinct, and are no measurements. */
function isShortHeader(
  row: Row,
  below: readonly Row[],
  width: number,
  hasHeader: boolean | undefined,
): boolean {
  if (row.length !== width - 1 || isComment(row.text(0)) || /^sep=/i.test(row.text(0))) return false;
  if (hasHeader) return true;
  if (countNumbers(row) > 0) return false;
  const isNamed = areDistinct(columnOf(below, 0)) && !hasFractions(below, 0);
  if (width > 2 || !isNamed) return isNamed;
  if (below.some((other) => countNumbers(other) < 2) || hasFractions(below, 1)) return true;
  const readings =
    "Pass --header if the first column holds row names, --decimal comma if each row is one number, or --skip";
  throw ambiguous(
    `Line ${row.line} has one name above two columns. ${readings} ${row.line} if it is a title.`,
  );
}

function isTitle(row: Row, isHeaded: boolean): boolean {
  if (isComment(row.text(0)) || /^sep=/i.test(row.text(0))) return true;
  return isHeaded ? 2 * countNumbers(row) <= row.length : row.length === 1 && countNumbers(row) === 0;
}
