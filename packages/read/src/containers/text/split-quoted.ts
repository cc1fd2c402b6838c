import Papa from "papaparse";
import { checkWords, LIMITS } from "../../limits.js";
import { endOfQuoted } from "./sample-lines.js";

/** The cells of a row with any quoting; "open" if a quoted cell goes on in the next line. */
export function splitQuoted(text: string, delimiter: string): string[] | "open" | "malformed" {
  if (text.length > LIMITS.columns)
    checkWords(
      text.replace(/"[^"]*"/g, ""),
      new RegExp(`\\u{${delimiter.charCodeAt(0).toString(16)}}`, "gu"),
    );
  const cells = delimiter === " " || text.includes('\\"') ? undefined : splitStrictly(text, delimiter);
  if (cells) return cells;
  // Papa Parse sees a quote only at the very start of a cell, and allows no space after the last one.
  const tight = text.replace(/^ +"/, '"').replace(/" +$/, '"');
  for (const escapeChar of likelyEscapes(text, delimiter)) {
    const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n", escapeChar });
    if (errors.length === 0 && data.length === 1)
      return delimiter === " " ? data[0].filter(Boolean) : data[0];
    if (errors[0]?.code === "MissingQuotes") return "open";
  }
  return "malformed";
}

/** R's write.table, whose default delimiter is a space, puts a backslash before a quote. All else doubles it. */
function likelyEscapes(text: string, delimiter: string): string[] {
  if (!text.includes('\\"')) return ['"'];
  return delimiter === " " ? ["\\", '"'] : ['"', "\\"];
}

/** A row just as RFC 4180 has it. In a file of documents most rows come here, and setting Papa Parse up costs more than this. */
function splitStrictly(text: string, delimiter: string): string[] | "open" | undefined {
  const cells: string[] = [];
  for (let start = 0, end = 0; start <= text.length; start = end + 1) {
    const isQuoted = text[start] === '"';
    end = isQuoted ? endOfQuoted(text, start + 1) : text.indexOf(delimiter, start);
    if (end < 0 && isQuoted) return "open";
    if (end < 0) end = text.length;
    const cell = text.slice(start, end);
    if (isQuoted ? end < text.length && text[end] !== delimiter : /["\n]/.test(cell)) return undefined;
    cells.push(isQuoted ? cell.slice(1, -1).replaceAll('""', '"') : cell);
  }
  return cells;
}
