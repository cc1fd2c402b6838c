import type { Context } from "../../reading.js";
import { isCounting } from "../../table/column-type.js";
import { namesAColumn } from "../../table/named-header.js";
import { detectDelimiter, isNamedAsTable, maskQuoted, NUMBER } from "./delimiter.js";

/** The delimiter of some rows; undefined for one column. Spaces and commas that belong to its text are none. */
export function findDelimiter(sample: readonly string[], context: Context): string | undefined {
  const takesText = context.takes === "strings" || context.takes === "records";
  const lines = [...sample.slice(0, 1), ...sample.slice(1).slice(-20)].map(maskQuoted);
  if (takesText && sample.length > 0 && isNameAlone(sample, context)) return undefined;
  const throughout = takesText
    ? ["\t", ";", ",", "|"].find((mark) => partsHeaderAndRows(lines, mark))
    : undefined;
  if (throughout) return throughout;
  const found = detectDelimiter(sample, context.decimal === ",", context.name);
  if (found === " ") return areWords(lines, takesText, context) ? undefined : found;
  return takesText && (found === "," || found === ";") && isPunctuation(lines, found, context)
    ? undefined
    : found;
}

/** Whether the whole first line is the name of a column that was asked for, and not R's header above row names. */
function isNameAlone([header, ...rows]: readonly string[], context: Context): boolean {
  const name = header.trim().replace(/^"([^"]*)"$/, "$1");
  const starts = rows.slice(0, 20).map((line) => /^("[^"]*"|\d+)[ ,;\t]/.exec(line)?.[1]);
  const areRowNames =
    rows.length > 0 && (starts.every((start) => start?.[0] === '"') || isCounting(starts as string[]));
  const areMeasured = rows.length > 0 && rows.slice(0, 20).every((line) => /^\S+[ ,;\t]-?[\d.]+$/.test(line));
  return !areRowNames && namesAColumn([name], context, areMeasured);
}

function partsHeaderAndRows([header = "", ...rows]: readonly string[], mark: string): boolean {
  const names = header.split(mark);
  return (
    names.length > 1 &&
    !names.some((name) => NUMBER.test(name)) &&
    rows.every((line) => line.split(mark).length === names.length)
  );
}

/** Whether the metric takes one string, and no option speaks of columns. */
function wantsWholeText({ takes, columns, label }: Context): boolean {
  return takes === "strings" && !columns && !label;
}

function areEven(rows: readonly (readonly string[])[]): boolean {
  return rows.every(({ length }) => length === rows[0].length);
}

/** Columns between spaces have numbers in them, or at least the same number of words in each row. A quoted cell is "q" or 0. */
function areWords(lines: readonly string[], takesText: boolean, context: Context): boolean {
  const { kind, columns, name } = context;
  if (kind === "edges" || kind === "matrix" || kind === "profiles") return false;
  if (wantsWholeText(context)) return true;
  const [header, ...rows] = lines.map((line) => line.trim().split(/\s+/));
  const cells = rows.flatMap((words) => words.slice(1));
  const numbers = cells.filter((cell) => NUMBER.test(cell)).length;
  if (numbers > 0 && (!takesText || 2 * numbers > cells.length)) return false;
  const isEven =
    rows.length === 0 ||
    (areEven(rows) && header.length >= Math.max(/^[q0]$/.test(rows[0][0]) ? 1 : 2, rows[0].length - 1));
  return !isEven || (numbers === 0 && isNamedAsTable(name) && !columns && header[0] !== "q");
}

/** In sentences and in names such as "Smith, Jo", a space follows the mark, and lines have it as they please. */
function isPunctuation([first, ...others]: readonly string[], mark: string, context: Context): boolean {
  const isSpaced = (line: string) => !new RegExp(`${mark}(?! |\\d{3}\\b)`).test(line);
  const rows = others.map((line) => line.split(mark));
  if (!isSpaced(first) || !others.every(isSpaced)) return false;
  if (wantsWholeText(context)) return true;
  return first.includes(mark)
    ? !areEven([first.split(mark), ...rows])
    : !areEven(rows) || !rows.flat().some((cell) => NUMBER.test(cell));
}
