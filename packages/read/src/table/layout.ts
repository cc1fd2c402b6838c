import { PrimlinkError } from "@primlink/core";
import { isComment } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import {
  cellsOf,
  countCells,
  countNumbers,
  filledLength,
  hasAnyNumber,
  hasNumber,
  isEmpty,
  type Row,
} from "../grid/row.js";
import { holdsVector } from "../grid/vector.js";
import { capitalize, count, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context } from "../reading.js";
import { areDistinct, columnOf, hasFractions } from "./column-type.js";
import { judgeHeader, type Verdict } from "./header.js";
import { namesAColumn } from "./named-header.js";

/** Where a table lies in a grid. */
export interface Layout {
  readonly width: number;
  /** The names of the columns, with "" for the one that R leaves out. */
  readonly header: readonly string[] | undefined;
  /** The index of the first row of data. */
  readonly start: number;
  /** How many rows of titles and comments come first. */
  readonly titles: number;
  /** The column of labels, where the layout tells. */
  readonly label?: number;
}

/** Finds a table's width, its header, and the titles above. */
export function findLayout(grid: Grid, context: Context): Layout {
  const { sample } = grid;
  const hasHeader = context.header;
  if (grid.hasHeader !== undefined) {
    const header = grid.hasHeader ? cellsOf(sample[0]) : undefined;
    return { width: sample[0].length, header, start: header ? 1 : 0, titles: 0 };
  }
  if (!hasHeader && opensWithShape(grid))
    return { width: sample[0].number(1) + 1, header: undefined, start: 1, titles: 1, label: 0 };
  const width = usualWidth(sample);
  const judge = (at: number) =>
    judgeHeader(sample[at], sample.slice(at + 1), width, context.kind === "edges");
  // In one column every title spans the table, so only its name tells the header.
  const named =
    width === 1 ? sample.slice(0, 10).findIndex((row) => namesAColumn([row.text(0)], context)) : -1;
  const top = named >= 0 && hasHeader !== false ? named : findTop(sample, width, judge);
  const judged = judge(top);
  const isNamed =
    judged !== "header" &&
    sample[top - 1]?.length !== width - 1 &&
    namesAColumn(cellsOf(sample[top], width), context);
  const verdict = isNamed ? "header" : judged;
  const above = sample[top - 1];
  const mayBeShort =
    hasHeader !== false &&
    verdict !== "header" &&
    above?.length === width - 1 &&
    !isSetApart(above, sample[top]);
  if (mayBeShort && isShortHeader(above, sample.slice(top), hasHeader)) {
    return { width, header: ["", ...cellsOf(above)], start: top, titles: top - 1 };
  }
  if (hasHeader === undefined && typeof verdict === "object") {
    throw ask({
      text: `${capitalize(grid.unit)} ${sample[top].line} may be a header or data: ${verdict.doubt}.`,
      choices: [
        { title: "A header", options: { header: true } },
        { title: "Data", options: { header: false } },
      ],
    });
  }
  const isHeaded = hasHeader ?? verdict === "header";
  const header = isHeaded ? cellsOf(sample[top], width) : undefined;
  // What is passed over must not be a row of data with cells missing, nor a header of the wrong width.
  const stray = sample
    .slice(0, top)
    .findIndex((row) => !isTitle(row, isHeaded, isSetApart(above, sample[top])));
  if (stray < 0) return { width, header, start: top + +isHeaded, titles: top };
  if (fits(sample[stray], width) && !isHeaded) return { width, header, start: stray, titles: stray };
  const advice = `If the table starts on line ${sample[top].line}, pass \`skip: ${sample[top].line - 1}\`.`;
  throw raggedRow(grid.unit, sample[stray], width, advice);
}

/** Whether a row has a cell for each column, and nothing beyond. */
export function fits(row: Row, width: number): boolean {
  return row.length === width || (row.length > width && filledLength(row) <= width);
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
  // Only rows with numbers vote, and the header right above them, unless all is text.
  const hasNumbers = rows.map((row) => hasAnyNumber(row) || holdsVector(row, row.length - 1));
  const voters = rows.filter(
    (row, at) => hasNumbers[at] || (hasNumbers[at + 1] && rows[at + 1].length === row.length),
  );
  const votes = new Map<number, number>();
  for (const { length } of voters.length > 0 ? voters : rows) votes.set(length, (votes.get(length) ?? 0) + 1);
  const [[usual]] = [...votes].sort(([a, forA], [b, forB]) => forB - forA || b - a);
  return sample.reduce(
    (width, row) => (row.length === usual ? Math.max(width, filledLength(row)) : width),
    1,
  );
}

/** The first row that spans the table and is not a title or a comment which happens to. */
function findTop(sample: readonly Row[], width: number, judge: (at: number) => Verdict): number {
  const spans = (row: Row) => {
    if (!fits(row, width)) return false;
    const filled = row.length - countCells(row, isEmpty);
    return 2 * filled > width || (filled === width - 1 && row.text(0) === "") || hasAnyNumber(row, 2);
  };
  const after = (at: number) => sample.findIndex((row, other) => other > at && other < 200 && spans(row));
  for (let at = after(-1), next: number; at >= 0; at = next) {
    next = after(at);
    if (next < 0 || sample[at].text(0) === "#Name" || !isSetApart(sample[at], sample[next])) return at;
    if (hasAnyNumber(sample[next]) || judge(next) !== "header" || judge(at) === "data") return at;
  }
  return 0;
}

/** R writes no name above its row names, which are distinct, and are no measurements. */
function isShortHeader(row: Row, below: readonly Row[], hasHeader: boolean | undefined): boolean {
  if (hasHeader) return true;
  if (hasAnyNumber(row)) return false;
  const isNamed = areDistinct(columnOf(below, 0)) && !hasFractions(below, 0);
  if (row.length > 1 || !isNamed) return isNamed;
  if (below.some((other) => countNumbers(other) < 2) || hasFractions(below, 1)) return true;
  throw ask({
    text: `Line ${row.line} has one name above two columns.`,
    choices: [
      { title: "Row names in the first column", options: { header: true } },
      { title: "One number in each row", options: { decimal: "comma" } },
      { title: "A title", options: { skip: row.line } },
    ],
  });
}

function isTitle(row: Row, isHeaded: boolean, isApart: boolean): boolean {
  if (isDirective(row)) return true;
  return isHeaded ? 2 * countNumbers(row) <= row.length : (isApart || row.length === 1) && !hasAnyNumber(row);
}

/** The vectors of words or of nodes open with their number and their length. */
function opensWithShape({ sample: [shape, ...below], isComplete }: Grid): boolean {
  if (filledLength(shape) !== 2 || below.length === 0 || !(shape.number(0) >= below.length)) return false;
  const areNamed = below.some((row) => !hasNumber(row, 0)) || !isComplete || shape.number(0) === below.length;
  return areNamed && shape.number(1) > 1 && filledLength(below[0]) === shape.number(1) + 1;
}

/** Whether a row is a directive, or has a blank line before the next. */
function isSetApart(row: Row, next: Row): boolean {
  return isDirective(row) || next.line > row.line + 1;
}

/** A comment, or the line that tells Excel the delimiter. */
function isDirective(row: Row): boolean {
  return isComment(row.text(0)) || /^(sep=|%+$)/i.test(row.text(0));
}
