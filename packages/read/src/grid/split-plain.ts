import { LIMITS, tooLarge } from "../limits.js";
import type { Row } from "./grid.js";
import { type Notation, parseNumber, scanShortNumber } from "./number.js";

const SPACE = 32;
const QUOTE = 34;

/**
 * Makes a function that finds the cells of a line and reads their numbers in one pass, which is several
 * times as fast as making a string of each. It gives up at an escaped quote or a quoted line break.
 */
export function plainSplitter(
  delimiter: string,
  notation: Notation,
): (text: string, line: number) => Row | undefined {
  const separator = delimiter.charCodeAt(0);
  const mark = notation.decimal === delimiter ? -1 : notation.decimal.charCodeAt(0);
  const cells: number[] = [];
  return (written, line) => {
    const text = separator === SPACE ? tidyBlanks(written) : written;
    let at = 0;
    for (let start = 0, end = -1; end < text.length; start = end + 1, at += 3) {
      while (start < text.length && text.charCodeAt(start) === SPACE) start++;
      const quotes = start < text.length && text.charCodeAt(start) === QUOTE ? 1 : 0;
      cells[at] = Number.NaN;
      end = start < text.length ? scanShortNumber(text, start + quotes, mark, cells, at) : start;
      if (end < text.length ? text.charCodeAt(end) !== (quotes ? QUOTE : separator) : quotes) {
        cells[at] = Number.NaN;
        end = text.indexOf(quotes ? '"' : delimiter, end);
        if (quotes && (end < 0 || text[end - 1] === "\\")) return undefined;
        if (end < 0) end = text.length;
      }
      cells[at + 1] = start + quotes;
      cells[at + 2] = end;
      end += quotes;
      if (quotes && end < text.length && text.charCodeAt(end) !== separator) return undefined;
      if (at === 3 * LIMITS.columns) throw tooLarge("A line has too many cells", LIMITS.columns, "columns");
    }
    return new SliceRow(line, text, cells.slice(0, at), notation);
  };
}

/** Between blanks, tabs are spaces, and the "#" before a header, as NumPy writes it, is no cell of its own. */
function tidyBlanks(line: string): string {
  return line.trimEnd().replaceAll("\t", " ").replace(/^# +/, "#");
}

class SliceRow implements Row {
  readonly length: number;

  constructor(
    readonly line: number,
    private readonly source: string,
    /** For each cell: its value if it is a short number and otherwise NaN, its start, and its end. */
    private readonly cells: readonly number[],
    private readonly notation: Notation,
  ) {
    this.length = cells.length / 3;
  }

  text(column: number): string {
    if (column >= this.length) return "";
    return this.source.slice(this.cells[3 * column + 1], this.cells[3 * column + 2]).trim();
  }

  number(column: number): number {
    const short = column < this.length ? this.cells[3 * column] : Number.NaN;
    return Number.isNaN(short) ? parseNumber(this.text(column), this.notation) : short;
  }
}
