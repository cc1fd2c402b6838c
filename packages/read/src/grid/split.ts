import { badFile } from "../errors.js";
import { LIMITS, tooLarge } from "../limits.js";
import { quote } from "../phrases.js";
import type { Lines } from "../stream/lines.js";
import { filledLength, type Row, ValueRow } from "./grid.js";
import { type Notation, parseNumber } from "./number.js";

const [SPACE, QUOTE] = [32, 34];

/** Splits lines into rows and drops the blank ones. A space as delimiter stands for any run of spaces and tabs. */
export async function* splitRows(lines: Lines, delimiter: string, notation: Notation): AsyncGenerator<Row[]> {
  let line = 0;
  /** The earlier lines of a row whose quotes are still open. */
  let open: string[] = [];
  let quoted: typeof import("./split-quoted.js") | undefined;
  for await (const batch of lines) {
    const rows: Row[] = [];
    for (const text of batch) {
      line++;
      if (text === "" && open.length === 0) continue;
      let row = open.length === 0 ? splitPlain(text, line, delimiter, notation) : undefined;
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

/**
 * Finds the cells of a line in place, which is several times as fast as making a string of each.
 * It gives up at an escaped quote or a quoted line break.
 */
export function splitPlain(
  line: string,
  number: number,
  delimiter: string,
  notation: Notation,
): Row | undefined {
  const text = delimiter === " " ? blanksToSpaces(line) : line;
  const bounds: number[] = [];
  for (let start = 0, end = -1; end < text.length; start = end + 1) {
    while (start < text.length && text.charCodeAt(start) === SPACE) start++;
    if (start < text.length && text.charCodeAt(start) === QUOTE) {
      end = text.indexOf('"', start + 1) + 1;
      if (end === 0 || text[end - 2] === "\\" || (end < text.length && text[end] !== delimiter))
        return undefined;
      bounds.push(start + 1, end - 1);
    } else {
      end = text.indexOf(delimiter, start);
      if (end < 0) end = text.length;
      if (end > start || delimiter !== " ") bounds.push(start, end);
    }
    if (bounds.length > 2 * LIMITS.columns)
      throw tooLarge("A line has too many cells", LIMITS.columns, "columns");
  }
  return new SliceRow(number, text, bounds, notation);
}

/** The "#" of a commented header, as NumPy writes it, is no cell of its own. */
function blanksToSpaces(line: string): string {
  return line.replaceAll("\t", " ").replace(/^# +/, "#");
}

function badQuotes(line: number, text: string): Error {
  const near = quote(text.slice(text.indexOf('"')));
  return badFile(
    `Line ${line} opens a quote that is not closed at the end of its cell: ${near}. Close it, and double any quote inside.`,
  );
}

class SliceRow implements Row {
  readonly length: number;

  constructor(
    readonly line: number,
    private readonly source: string,
    /** The start and the end of each cell. */
    private readonly bounds: readonly number[],
    private readonly notation: Notation,
  ) {
    this.length = bounds.length / 2;
  }

  text(column: number): string {
    return column < this.length
      ? this.source.slice(this.bounds[2 * column], this.bounds[2 * column + 1]).trim()
      : "";
  }

  number(column: number): number {
    if (column >= this.length) return Number.NaN;
    return parseNumber(this.source, this.bounds[2 * column], this.bounds[2 * column + 1], this.notation);
  }
}
