import type { Notation } from "../../grid/number.js";
import type { Row } from "../../grid/row.js";
import { LIMITS, tooManyCells } from "../../limits.js";
import { type Cells, SliceRow } from "./slice-row.js";

const [NEWLINE, SPACE, QUOTE, MINUS, ZERO, BRACKET, BRACE] = [10, 32, 34, 45, 48, 91, 123];
const ENCODER = new TextEncoder();
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
/** A vector that is in no quotes, though it holds the delimiter. */
const BARE_VECTOR = /[[{][-+\d.eE, ]*[\]}]/y;

/**
 * Finds the cells of lines and reads their numbers in one pass over bytes, which is many times as fast as
 * making a string of each. It gives up at an escaped quote or a quoted line break.
 */
export class PlainSplitter {
  private readonly separator: number;
  private readonly mark: number;
  private codes = new Uint8Array();
  private cells: Cells;
  private count = 0;

  constructor(
    private readonly delimiter: string,
    private readonly notation: Notation,
  ) {
    this.separator = Math.min(delimiter.charCodeAt(0), 128);
    this.mark = notation.decimal === delimiter ? -1 : notation.decimal.charCodeAt(0);
    this.cells = {
      text: "",
      notation,
      values: new Float64Array(),
      ends: new Int32Array(),
      splitAgain: undefined,
    };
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
    let { values, ends } = last;
    if (text.length > this.codes.length) {
      const capacity = Math.ceil(1.25 * text.length);
      [this.codes, values, ends] = [
        new Uint8Array(capacity),
        new Float64Array(capacity),
        new Int32Array(capacity),
      ];
    }
    const { read, written } = ENCODER.encodeInto(text, this.codes);
    // Beyond ASCII, all that matters of a character is whether it is the delimiter.
    for (let at = 0; (read < text.length || written > read) && at < text.length; at++) {
      const code = text.charCodeAt(at);
      this.codes[at] = code < 128 ? code : text[at] === this.delimiter ? 128 : 255;
    }
    this.cells = { text, notation, values, ends, splitAgain: undefined };
    this.count = 0;
  }

  /** The row in the line that begins at `from`. */
  split(from: number, line: number): Row | undefined {
    const { codes, separator, mark, cells, count: offset } = this;
    const { values, ends } = cells;
    let cell = offset;
    for (let at = from, code = 0; code !== NEWLINE; at++) {
      if (cell - offset > 1 && codes[at + 1] !== mark) {
        const next = splitWholes(codes, at, separator, values, ends, cell);
        if (next > cell) at = ends[next - 1] + 1;
        cell = next;
      }
      while (codes[at] === SPACE) at++;
      const start = at;
      const isQuoted = codes[at] === QUOTE;
      if (isQuoted) at++;
      const isNegative = codes[at] === MINUS;
      if (isNegative) at++;

      // Up to 15 digits and their power of ten are both exact as doubles, so one division rounds correctly (Clinger, 1990).
      const first = at;
      let value = 0;
      for (code = codes[at]; (code - ZERO) >>> 0 < 10; code = codes[++at]) value = 10 * value + (code - ZERO);
      let digits = at - first;
      if (code === mark) {
        const point = ++at;
        for (code = codes[at]; (code - ZERO) >>> 0 < 10; code = codes[++at])
          value = 10 * value + (code - ZERO);
        digits += at - point;
        value /= POWERS_OF_TEN[(at - point) & 15];
      }
      if (isQuoted ? code !== QUOTE : code !== separator && code !== NEWLINE) {
        digits = 0;
        at = isQuoted ? this.closingQuote(at) : this.endOfText(start, at);
        if (at < 0) return undefined;
      }
      if (isQuoted) at++;
      code = codes[at];
      if (code !== separator && code !== NEWLINE) return undefined;
      values[cell] = digits === 0 || digits > 15 ? Number.NaN : isNegative ? -value : value;
      ends[cell++] = at;
      if (cell - offset > LIMITS.columns) throw tooManyCells();
    }
    this.count = cell;
    return new SliceRow(line, cell - offset, cells, offset, from);
  }

  private closingQuote(from: number): number {
    let at = from;
    while (this.codes[at] !== QUOTE && this.codes[at] !== NEWLINE) at++;
    return this.codes[at] === QUOTE && this.cells.text[at - 1] !== "\\" ? at : -1;
  }

  private endOfText(start: number, from: number): number {
    const { codes, separator } = this;
    let at = from;
    if (codes[start] === BRACKET || codes[start] === BRACE) {
      BARE_VECTOR.lastIndex = start;
      if (BARE_VECTOR.test(this.cells.text)) at = BARE_VECTOR.lastIndex;
    }
    while (codes[at] !== separator && codes[at] !== NEWLINE) at++;
    return at;
  }
}

/**
 * Counts and alleles come in long runs of small whole numbers, which a loop of their own takes three times as fast.
 * It begins at the cell `first`, and returns the first that it left.
 */
function splitWholes(
  codes: Uint8Array,
  from: number,
  separator: number,
  values: Float64Array,
  ends: Int32Array,
  first: number,
): number {
  for (let at = from | 0, cell = first | 0; ; cell++) {
    let whole = codes[at] - 48;
    if (whole < 0 || whole > 9) return cell;
    let end = at + 1;
    let code = codes[end];
    for (; code >= 48 && code <= 57; code = codes[++end]) whole = (10 * whole + code - 48) | 0;
    if (code !== separator || end - at > 9) return cell;
    values[cell] = whole;
    ends[cell] = end;
    at = end + 1;
  }
}
