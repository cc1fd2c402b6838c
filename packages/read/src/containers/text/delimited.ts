import { isComment } from "../../grid/cell.js";
import { type Grid, toGrid } from "../../grid/grid.js";
import { givenNotation, type Notation, PLAIN } from "../../grid/number.js";
import { quote } from "../../phrases.js";
import { ask } from "../../question.js";
import type { Context } from "../../reading.js";
import { linesOf } from "../../stream/lines.js";
import { type Peeked, peekSample } from "../../stream/peek.js";
import { detectNotation } from "./decimal.js";
import { DELIMITERS, detectDelimiter } from "./delimiter.js";
import { splitPlainRows, splitRows } from "./split.js";

/** The blocks of a text, with a sample of those lines that are neither blank nor comments. */
export type SampledLines = Peeked<string[], string>;

/** A vector in brackets, on however many lines, or up to the sample's end. */
const VECTOR = /[[{][-+\d.eE,\s]{3,}(?:[\]}]|$)/g;

/** Samples lines, for `delimitedToGrid` and for whoever must see them first. */
export function sampleLines(blocks: AsyncIterable<string>): Promise<SampledLines> {
  const mayBeData = (line: string) =>
    isComment(line) ? /^#\S|"/.test(line) && /\d$/.test(line) : /[^\s,;]/.test(line);
  return peekSample(blocks, linesOf, (line) => (mayBeData(line) ? line.length : 0));
}

/** Delimited text as a grid. */
export function delimitedToGrid({ head, stream }: SampledLines, context: Context): Promise<Grid> {
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(head[0] ?? "")?.[1]; // Excel's hint, which later passes for a title
  // The commas and spaces within a vector say nothing of the file's own.
  const lines = head.length > 0 ? head.join("\n").replace(VECTOR, "0").split("\n") : [];
  const found =
    context.delimiter ?? declared ?? detectDelimiter(lines, context.decimal === ",", context.name);
  const delimiter = found ?? "\t";
  const notation = givenNotation(context.decimal) ?? chooseNotation(lines, delimiter, context);
  const name = Object.keys(DELIMITERS).find((key) => DELIMITERS[key] === found);
  context.format.unshift(found === undefined ? "text" : `${name ?? quote(found)}-separated`);
  if (notation.decimal === ",") context.format.push("decimal commas");

  const meanLength = head.slice(1).reduce((sum, line) => sum + line.length + 1, 1) / (lines.length - 1);
  const expectedRows = lines.length > 10 && context.size ? (1.1 * context.size) / meanLength : undefined;
  return toGrid(splitRows(stream, delimiter, notation), {
    unit: "line",
    isTyped: false,
    delimiter: found,
    expectedRows,
  });
}

function chooseNotation(lines: readonly string[], delimiter: string, context: Context): Notation {
  const marked = lines.filter((line) => line.includes(".") || line.includes(","));
  const notation = detectNotation(splitPlainRows(marked, delimiter, PLAIN), delimiter);
  if ("decimal" in notation) return notation;
  if (context.isMetadata) return PLAIN;
  throw ask(notation);
}
