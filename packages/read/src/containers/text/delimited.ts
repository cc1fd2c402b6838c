import { type Grid, toGrid } from "../../grid/grid.js";
import { givenNotation, type Notation, PLAIN } from "../../grid/number.js";
import { quote } from "../../phrases.js";
import { ask } from "../../question.js";
import type { Context } from "../../reading.js";
import { detectNotation } from "./decimal.js";
import { DELIMITERS, NO_DELIMITER } from "./delimiter.js";
import { findDelimiter } from "./prose.js";
import type { SampledLines } from "./sample-lines.js";
import { splitPlainRows, splitRows } from "./split.js";

/** A vector in brackets, on however many lines or up to the sample's end; or a point as well-known text. */
const VECTOR = /[[{][-+\d.eE,\s]{3,}(?:[\]}]|$)|(?:SRID=\d+;)?(?:MULTI)?POINT[ ZM]*\(+[-+\d.eE ]+\)+/gi;

/** Delimited text as a grid. */
export function delimitedToGrid({ head, stream, meanLength }: SampledLines, context: Context): Promise<Grid> {
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(head[0] ?? "")?.[1]; // Excel's hint, which later passes for a title
  // The commas and spaces within a vector say nothing of the file's own.
  const lines = head.length > 0 ? head.join("\n").replace(VECTOR, "0").split("\n") : [];
  const found = context.delimiter ?? declared ?? findDelimiter(lines, context);
  const delimiter = found ?? NO_DELIMITER;
  const notation = givenNotation(context.decimal) ?? chooseNotation(lines, delimiter, context);
  const name = Object.keys(DELIMITERS).find((key) => DELIMITERS[key] === found);
  context.format.unshift(found === undefined ? "text" : `${name ?? quote(found)}-separated`);
  if (notation.decimal === ",") context.format.push("decimal commas");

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
