import { type Notation, parseNumber } from "../../grid/number.js";
import type { Row } from "../../grid/row.js";

/** The cells of a block of lines. */
export interface Cells {
  readonly text: string;
  readonly notation: Notation;
  /** Each cell's value if it is a short number, and otherwise NaN. */
  readonly values: Float64Array;
  /** Where each cell ends in the text. */
  readonly ends: Int32Array;
  /** Set once the next block has taken over those two arrays. It gives one line's cells anew. */
  splitAgain: ((start: number) => Cells) | undefined;
}

/** A row that points into a block of text, and makes a string of a cell only when asked. */
export class SliceRow implements Row {
  // Declared and not defined, since a field that starts as undefined is slower to read ever after.
  declare readonly line: number;
  declare readonly length: number;
  declare private shared: Cells;
  /** Where the row begins among the cells, and in the text. */
  declare private offset: number;
  declare private start: number;

  constructor(line: number, length: number, cells: Cells, offset: number, start: number) {
    this.line = line;
    this.length = length;
    this.shared = cells;
    this.offset = offset;
    this.start = start;
  }

  get weight(): number {
    const { ends } = this.cells();
    return Math.max(4 * this.length, (ends[this.offset + this.length - 1] - this.start) >> 2);
  }

  cell(column: number): string {
    return this.text(column);
  }

  /** A cell as it is in the line, with its spaces and its quotes. */
  written(column: number): string {
    if (column >= this.length) return "";
    const { text, ends } = this.cells();
    const at = this.offset + column;
    return text.slice(column === 0 ? this.start : ends[at - 1] + 1, ends[at]);
  }

  text(column: number): string {
    const cell = this.written(column);
    if (isBare(cell.charCodeAt(0)) && isBare(cell.charCodeAt(cell.length - 1))) return cell;
    const trimmed = cell.trim();
    return trimmed[0] === '"' && trimmed.endsWith('"') ? trimmed.slice(1, -1).trim() : trimmed;
  }

  plain(column: number): number {
    return column < this.length ? this.cells().values[this.offset + column] : Number.NaN;
  }

  plains(): Float64Array {
    return this.cells().values.subarray(this.offset, this.offset + this.length);
  }

  number(column: number): number {
    const plain = this.plain(column);
    return Number.isNaN(plain) ? parseNumber(this.text(column), this.shared.notation) : plain;
  }

  /** Nearly every row is done with before the next block is split. The few that are kept pay here. */
  private cells(): Cells {
    if (this.shared.splitAgain !== undefined) {
      this.shared = this.shared.splitAgain(this.start);
      this.offset = this.start = 0;
    }
    return this.shared;
  }
}

/** Whether a character is surely neither a space nor a quote. */
function isBare(code: number): boolean {
  return code > 34 && code < 127;
}
