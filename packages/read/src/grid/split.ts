import { badFile } from "../errors.js";
import { LIMITS } from "../limits.js";
import { quote } from "../phrases.js";
import type { Lines } from "../stream/lines.js";
import { filledLength, type Row, ValueRow } from "./grid.js";
import type { Notation } from "./number.js";
import { plainSplitter } from "./split-plain.js";

/** Splits lines into rows and drops the blank ones. A space as delimiter stands for any run of spaces and tabs. */
export async function* splitRows(lines: Lines, delimiter: string, notation: Notation): AsyncGenerator<Row[]> {
  const splitPlain = plainSplitter(delimiter, notation);
  let line = 0;
  /** The earlier lines of a row whose quotes are still open. */
  let open: string[] = [];
  let quoted: typeof import("./split-quoted.js") | undefined;
  for await (const batch of lines) {
    const rows: Row[] = [];
    for (const text of batch) {
      line++;
      if (text === "" && open.length === 0) continue;
      let row = open.length === 0 ? splitPlain(text, line) : undefined;
      if (!row) {
        const first = line - open.length;
        open.push(text);
        quoted ??= await import("./split-quoted.js"); // Most files never need it, and it is slow to load.
        const cells = text.includes('"') ? quoted.splitQuoted(open.join("\n"), delimiter) : "open";
        if (cells === "malformed" || open.length > LIMITS.linesInCell) throw badQuotes(first, open[0]);
        if (cells === "open") continue;
        row = new ValueRow(first, cells, notation);
        open = [];
      }
      // A lone "" is how pandas writes a missing value in a table of one column.
      if (filledLength(row) > 0 || text === '""') rows.push(row);
    }
    yield rows;
  }
  if (open.length > 0) throw badQuotes(line + 1 - open.length, open[0]);
}

function badQuotes(line: number, text: string): Error {
  const near = quote(text.slice(text.indexOf('"')));
  return badFile(
    `Line ${line} opens a quote that is not closed at the end of its cell: ${near}. Close it, and double any quote inside.`,
  );
}
