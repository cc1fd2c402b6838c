import type { Notation } from "../../grid/number.js";
import type { Row } from "../../grid/row.js";
import { LIMITS, tooManyCells } from "../../limits.js";
import { makeScan, type Scan, scanBare, scanWholes } from "./scan-cells.js";
import { type Cells, SliceRow } from "./slice-row.js";

const [NEWLINE, SPACE, QUOTE, BACKSLASH] = [10, 32, 34, 92];
const ENCODER = new TextEncoder();
/** A vector that is in no quotes, though it holds the delimiter. */
const BARE_VECTOR = /[[{][-+\d.eE, ]*[\]}]/y;

/**
 * Finds the cells of lines and reads their numbers in one pass over bytes, which is many times as fast as
 * making a string of each. It gives up at an escaped quote or a quoted line break.
 */
export class PlainSplitter {
  private readonly separator: number;
  private scan: Scan;
  private cells: Cells;
  private count = 0;

  constructor(
    private readonly delimiter: string,
    private readonly notation: Notation,
  ) {
    this.separator = Math.min(delimiter.charCodeAt(0), 128);
    this.scan = makeScan(0, notation.decimal === delimiter ? -1 : notation.decimal.charCodeAt(0));
    const { values, ends } = this.scan;
    this.cells = { text: "", notation, values, ends, splitAgain: undefined };
  }

  /** Moves on to a block of lines. It is split into the same arrays as the last, which keeps them in the cache. */
  load(text: string): void {
    const { delimiter, notation, cells: last } = this;
    last.splitAgain = (start) => {
      const splitter = new PlainSplitter(delimiter, notation);
      splitter.load(last.text.slice(start, last.text.indexOf("\n", start) + 1));
      splitter.split(0, 0);
      return splitter.cells;
    };
    if (text.length > this.scan.codes.length)
      this.scan = makeScan(Math.ceil(1.25 * text.length), this.scan.mark);
    const { codes, values, ends } = this.scan;
    const { read, written } = ENCODER.encodeInto(text, codes);
    // Beyond ASCII, all that matters of a character is whether it is the delimiter.
    for (let at = 0; (read < text.length || written > read) && at < text.length; at++) {
      const code = text.charCodeAt(at);
      codes[at] = code < 128 ? code : text[at] === this.delimiter ? 128 : 255;
    }
    this.cells = { text, notation, values, ends, splitAgain: undefined };
    this.count = 0;
  }

  /** Where the last row ends. */
  get end(): number {
    return this.cells.ends[this.count - 1];
  }

  /** The row in the line that begins at `from`. */
  split(from: number, line: number): Row | undefined {
    const { scan, separator, count: offset } = this;
    const { codes, ends } = scan;
    const most = offset + LIMITS.columns + 1;
    let cell = offset;
    for (let at = from; ; at = ends[cell - 1] + 1) {
      const before = cell;
      if (cell > offset) cell = scanWholes(scan, separator, at, cell);
      if (cell === before) cell = scanBare(scan, separator, at, cell, most);
      if (cell === before && !this.scanEnclosed(at, cell++)) return undefined;
      if (cell >= most) throw tooManyCells();
      if (codes[ends[cell - 1]] === NEWLINE) break;
    }
    this.count = cell;
    return new SliceRow(line, cell - offset, this.cells, offset, from);
  }

  /** Takes one cell that opens with a quote or a bracket, unless its quotes are unusual. */
  private scanEnclosed(from: number, cell: number): boolean {
    const { scan, separator } = this;
    const { codes, values, ends } = scan;
    let at = from;
    while (codes[at] === SPACE) at++;
    values[cell] = Number.NaN;
    if (codes[at] !== QUOTE) {
      BARE_VECTOR.lastIndex = at;
      if (BARE_VECTOR.test(this.cells.text)) at = BARE_VECTOR.lastIndex;
      while (codes[at] !== separator && codes[at] !== NEWLINE) at++;
      ends[cell] = at;
      return true;
    }
    at = scanBare(scan, QUOTE, at + 1, cell, cell + 1) > cell ? ends[cell] : at + 1;
    while (codes[at] !== QUOTE && codes[at] !== NEWLINE) at++;
    ends[cell] = at + 1;
    const isClosed = codes[at] === QUOTE && codes[at - 1] !== BACKSLASH;
    return isClosed && (codes[at + 1] === separator || codes[at + 1] === NEWLINE);
  }
}
