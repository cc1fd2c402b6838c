import type { Cell, Row as PublicRow } from "@primlink/core";
import { isList, spell } from "./cell.js";
import { type Notation, PLAIN, parseNumber } from "./number.js";

/** A row of cells, from any container. */
export interface Row extends PublicRow {
  /** About how many characters it would take to write. It bounds the sample. */
  readonly weight: number;
  /** A cell's number if that is known without looking at its text; else NaN. */
  plain(column: number): number;
  /** All of those at once, where the row has them side by side. They last until the next batch. */
  plains?(): Float64Array;
}

/** A row that derives all else from its cells. */
export abstract class CellRow implements Row {
  protected readonly notation: Notation = PLAIN;

  constructor(
    readonly line: number,
    readonly length: number,
  ) {}

  abstract cell(column: number): Cell;

  get weight(): number {
    let weight = 1;
    for (let column = 0; column < this.length; column++) {
      const cell = this.cell(column);
      weight += 4 * (isList(cell) ? cell.length : 1);
    }
    return weight;
  }

  text(column: number): string {
    return spell(this.cell(column));
  }

  plain(column: number): number {
    const cell = this.cell(column);
    return typeof cell === "number" ? cell : Number.NaN;
  }

  number(column: number): number {
    const cell = this.cell(column);
    if (typeof cell === "number" || typeof cell === "bigint") return Number(cell);
    return typeof cell === "string" ? parseNumber(cell.trim(), this.notation) : Number.NaN;
  }
}

/** A row whose cells are already apart. */
export class ValueRow extends CellRow {
  constructor(
    line: number,
    private readonly values: ArrayLike<Cell>,
    protected override readonly notation: Notation = PLAIN,
    length = values.length,
  ) {
    super(line, length);
  }

  cell(column: number): Cell {
    return this.values[column];
  }
}

/** Some of the columns of another row. */
export class PickedRow implements Row {
  readonly line: number;
  readonly weight: number;

  constructor(
    private readonly row: Row,
    readonly length: number,
    private readonly source: (column: number) => number,
  ) {
    this.line = row.line;
    this.weight = 4 * length;
  }

  cell(column: number): Cell {
    return column < this.length ? this.row.cell(this.source(column)) : undefined;
  }

  text(column: number): string {
    return column < this.length ? this.row.text(this.source(column)) : "";
  }

  plain(column: number): number {
    return column < this.length ? this.row.plain(this.source(column)) : Number.NaN;
  }

  number(column: number): number {
    return column < this.length ? this.row.number(this.source(column)) : Number.NaN;
  }
}

/** A row with further cells after its first `width`. */
export class WidenedRow extends CellRow {
  constructor(
    private readonly row: Row,
    private readonly width: number,
    private readonly added: readonly Cell[],
  ) {
    super(row.line, width + added.length);
  }

  cell(column: number): Cell {
    return column < this.width ? this.row.cell(column) : this.added[column - this.width];
  }

  override number(column: number): number {
    return column < this.width ? this.row.number(column) : super.number(column);
  }
}

/** The text of every cell. */
export function cellsOf(row: Row, length = row.length): string[] {
  return Array.from({ length }, (_, column) => row.text(column));
}

/** The length of a row without its trailing empty cells. */
export function filledLength(row: Row): number {
  let length = row.length;
  while (length > 0 && isEmpty(row, length - 1)) length--;
  return length;
}

/** Whether a cell holds nothing. It spells out neither a number nor a list. */
export function isEmpty(row: Row, column: number): boolean {
  return Number.isNaN(row.plain(column)) && !isList(row.cell(column)) && row.text(column) === "";
}

/** Whether a cell holds a number. */
export function hasNumber(row: Row, column: number): boolean {
  return !Number.isNaN(row.number(column));
}

/** Whether any cell from `first` on does. */
export function hasAnyNumber(row: Row, first = 0): boolean {
  let column = first;
  while (column < row.length && !hasNumber(row, column)) column++;
  return column < row.length;
}

/** How many of a row's cells pass a test. */
export function countCells(row: Row, passes: (row: Row, column: number) => boolean, first = 0): number {
  let count = 0;
  for (let column = first; column < row.length; column++) count += +passes(row, column);
  return count;
}

/** How many of a row's cells hold numbers. */
export function countNumbers(row: Row): number {
  return countCells(row, hasNumber);
}
