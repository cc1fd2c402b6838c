import { type Notation, parseNumber } from "../../grid/number.js";
import type { Row } from "../../grid/row.js";

/** The cells of a block of lines. */
export interface Cells {
  readonly text: string;
  readonly notation: Notation;
  /** Each cell's value if it is a short number, and otherwise NaN. */
  values: Float64Array;
  /** Where each cell ends in the text. */
  ends: Int32Array;
}

/** A row that points into a block of text, and makes a string of a cell only when asked. */
export class SliceRow implements Row {
  declare readonly line: number;
  declare readonly length: number;
  declare private readonly cells: Cells;
  /** Where the row begins among the cells, and in the text. */
  declare private readonly offset: number;
  declare private readonly start: number;

  constructor(line: number, length: number, cells: Cells, offset: number, start: number) {
    this.line = line;
    this.length = length;
    this.cells = cells;
    this.offset = offset;
    this.start = start;
  }

  get weight(): number {
    return Math.max(4 * this.length, (this.cells.ends[this.offset + this.length - 1] - this.start) >> 2);
  }

  cell(column: number): string {
    return this.text(column);
  }

  text(column: number): string {
    if (column >= this.length) return "";
    const { text, ends } = this.cells;
    const at = this.offset + column;
    const cell = text.slice(column === 0 ? this.start : ends[at - 1] + 1, ends[at]).trim();
    return cell[0] === '"' && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
  }

  plain(column: number): number {
    return column < this.length ? this.cells.values[this.offset + column] : Number.NaN;
  }

  number(column: number): number {
    const plain = this.plain(column);
    return Number.isNaN(plain) ? parseNumber(this.text(column), this.cells.notation) : plain;
  }
}
