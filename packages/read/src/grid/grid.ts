import { PrimlinkError } from "@primlink/core";
import { capitalize, quote } from "../phrases.js";
import { type Notation, PLAIN, parseNumber } from "./number.js";

/** A row of cells, from any container. Past its end, cells are empty. */
export interface Row {
  /** Its number from 1, in the grid's `unit`. */
  readonly line: number;
  readonly length: number;
  /** A cell without the spaces around it. */
  text(column: number): string;
  /** NaN unless the cell is a number. */
  number(column: number): number;
}

/** The rows of delimited text, JSON or an array, before anything is known of what they mean. */
export interface Grid {
  /** The first rows, from which the layout is judged. */
  readonly sample: readonly Row[];
  /** Whether the sample is all there is. */
  readonly isComplete: boolean;
  /** All the rows, the sample included, in batches. */
  readonly rows: AsyncIterable<readonly Row[]>;
  readonly unit: "line" | "row" | "record";
  /** Whether the first row names the columns, where the container says. */
  readonly hasHeader?: boolean;
  /** The columns into which each vector field of a record was spread. */
  readonly vectors?: ReadonlyMap<string, readonly number[]>;
  /** About how many rows there are, if that can be told. */
  readonly expectedRows?: number;
}

/** A row whose cells are already apart. */
export class ValueRow implements Row {
  readonly length: number;

  constructor(
    readonly line: number,
    private readonly values: ArrayLike<unknown>,
    private readonly notation: Notation = PLAIN,
  ) {
    this.length = values.length;
  }

  text(column: number): string {
    const value = this.values[column] ?? "";
    return typeof value === "object" ? JSON.stringify(value) : String(value).trim();
  }

  number(column: number): number {
    const value = this.values[column];
    if (typeof value === "number") return value;
    return parseNumber(this.text(column), this.notation);
  }
}

/** The text of every cell. */
export function cellsOf(row: Row, length = row.length): string[] {
  return Array.from({ length }, (_, column) => row.text(column));
}

/** The length of a row without its trailing empty cells. */
export function filledLength(row: Row): number {
  let length = row.length;
  while (length > 0 && row.text(length - 1) === "") length--;
  return length;
}

/** Whether a cell holds a number. */
export function hasNumber(row: Row, column: number): boolean {
  return !Number.isNaN(row.number(column));
}

/** How many of a row's cells, from `first` on, hold numbers. */
export function countNumbers(row: Row, first = 0): number {
  let numbers = 0;
  for (let column = first; column < row.length; column++) numbers += +hasNumber(row, column);
  return numbers;
}

/** Whether a line or a first cell begins as comments do. */
export function isComment(text: string): boolean {
  return /^\s*(#(?!N\/A|[A-Z/0]+[!?]$)|\/\/|% )/.test(text);
}

/** Whether a cell is how R, pandas, a database or a spreadsheet writes "no value". */
export function isAbsent(text: string): boolean {
  return /^(|NA|<NA>|#?N\/A|n\/a|NaN|nan|NULL|null|None)$/.test(text);
}

/** Whether a cell is absent, or holds one of the marks that people and spreadsheets put in place of a number. */
export function isGap(text: string): boolean {
  return isAbsent(text) || /^([-?.]|#[A-Z/0]+[!?])$/.test(text);
}

/** The error for a cell that is not what its place calls for. `problem` ends the sentence that shows the cell. */
export function badCell(
  unit: Grid["unit"],
  row: Row,
  column: number,
  problem: string,
  name?: string,
): PrimlinkError {
  const text = row.text(column);
  const where = `${capitalize(unit)} ${row.line}, column ${column + 1}${name ? ` (${quote(name)})` : ""}`;
  return new PrimlinkError("BAD_CELL", `${where}: ${text === "" ? "an empty cell" : quote(text)} ${problem}`);
}
