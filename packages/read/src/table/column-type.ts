import { hasNumber, isGap, type Row } from "../grid/grid.js";

/** What a column holds. `mixed` is text with some numbers in it. */
export type ColumnType = "numbers" | "mixed" | "text" | "booleans" | "empty";

/** Judges a column by a sample. A bad cell cannot make numbers into text: at worst they are `mixed`. */
export function typeOfColumn(sample: readonly Row[], column: number): ColumnType {
  let [numbers, booleans, others] = [0, 0, 0];
  for (const row of sample) {
    if (hasNumber(row, column) || /^(NaN|nan)$/.test(row.text(column))) numbers++;
    else if (parseBoolean(row.text(column)) !== undefined) booleans++;
    else if (!isGap(row.text(column))) others++;
  }
  if (numbers > 0) return numbers >= booleans + others ? "numbers" : "mixed";
  if (booleans > others) return "booleans";
  return others > 0 ? "text" : "empty";
}

/** 1 for true and 0 for false, in any case. */
export function parseBoolean(text: string): number | undefined {
  return /^(true|false)$/i.test(text) ? +(text.length === 4) : undefined;
}

/** The cells of one column. */
export function columnOf(sample: readonly Row[], column: number): string[] {
  return sample.map((row) => row.text(column));
}

/** Whether some cells count up by one, from 0 or from 1. */
export function isCounting(cells: readonly string[]): boolean {
  const first = cells[0] === "0" ? 0 : 1;
  return cells.length > 0 && cells.every((cell, at) => cell === String(first + at));
}

/** Whether no cell comes twice. */
export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether a column holds a number that is not whole. */
export function hasFractions(sample: readonly Row[], column: number): boolean {
  return sample.some((row) => Math.abs(row.number(column) % 1) > 0);
}
