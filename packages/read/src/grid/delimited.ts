import { quote } from "../phrases.js";
import type { Context } from "../reading.js";
import type { Lines } from "../stream/lines.js";
import { type Peeked, peekSample } from "../stream/peek.js";
import { detectDecimal } from "./decimal.js";
import { DELIMITERS, detectDelimiter } from "./delimiter.js";
import { type Grid, isComment } from "./grid.js";
import { type Notation, PLAIN } from "./number.js";
import { splitRows } from "./split.js";
import { plainSplitter } from "./split-plain.js";

/** The lines of a text, with a sample of those that are neither blank nor comments. */
export type SampledLines = Peeked<string[], readonly string[]>;

/** Samples lines, for `toGrid` and for whoever must see them first. */
export function sampleLines(lines: Lines): Promise<SampledLines> {
  const mayBeData = (line: string) =>
    isComment(line) ? /^#\S|"/.test(line) && /\d$/.test(line) : /[^\s,;]/.test(line);
  return peekSample(lines, (line) => (mayBeData(line) ? line.length : 0));
}

/** Delimited text as a grid. */
export async function toGrid({ head, stream }: SampledLines, context: Context): Promise<Grid> {
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(head[0] ?? "")?.[1]; // Excel's hint, which later passes for a title
  const found = context.delimiter ?? declared ?? detectDelimiter(head, context.decimal === ",");
  const delimiter = found ?? "\t";
  const notation = chooseNotation(head, delimiter, context);
  const name = Object.keys(DELIMITERS).find((key) => DELIMITERS[key] === found);
  context.format.unshift(found === undefined ? "text" : `${name ?? quote(found)}-separated`);
  if (notation.decimal === ",") context.format.push("decimal commas");

  const rows = await peekSample(splitRows(stream, delimiter, notation), (row) => 4 * row.length);
  const meanLength = head.slice(1).reduce((sum, line) => sum + line.length + 1, 1) / (head.length - 1);
  const expectedRows = head.length > 10 && context.size ? (1.1 * context.size) / meanLength : undefined;
  return { sample: rows.head, isComplete: rows.isComplete, rows: rows.stream, unit: "line", expectedRows };
}

function chooseNotation(lines: readonly string[], delimiter: string, context: Context): Notation {
  if (context.decimal) return { decimal: context.decimal === "," ? "," : ".", isGrouped: true };
  const split = plainSplitter(delimiter, PLAIN);
  const rows = lines.flatMap((line) => split(line, 0) ?? []);
  return { decimal: detectDecimal(rows, delimiter), isGrouped: false };
}
