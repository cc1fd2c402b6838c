import type { Cell } from "@primlink/core";
import { isGap, isList, parseBoolean } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import { hasNumber, type Row } from "../grid/row.js";
import { elementsOf, isVector, toNumber } from "../grid/vector.js";

/**
 * What a column holds. `mixed` is text with some numbers in it, and `numerals` are numbers that the container
 * calls text. `lists` are those that are no vectors: of words, or of ids and of any length.
 */
export type ColumnType =
  "numbers" | "numerals" | "mixed" | "text" | "booleans" | "vectors" | "lists" | "empty";

type Sampled = Pick<Grid, "sample" | "isTyped" | "textColumns">;

/** Every reading that is weighed asks again. */
const JUDGED = new WeakMap<Grid["sample"], ColumnType[]>();

/** Judges a column by a sample. A bad cell cannot make numbers into text: at worst they are `mixed`. */
export function typeOfColumn(grid: Sampled, column: number): ColumnType {
  const types = JUDGED.get(grid.sample) ?? [];
  JUDGED.set(grid.sample, types);
  types[column] ??= grid.textColumns?.has(column) ? "text" : judgeColumn(grid, column);
  return types[column];
}

function judgeColumn({ sample, isTyped }: Sampled, column: number): ColumnType {
  let [numbers, numerals, booleans, lists, others] = [0, 0, 0, 0, 0];
  const vectors: ArrayLike<Cell>[] = [];
  for (const row of sample) {
    const cell = Number.isNaN(row.plain(column)) ? row.cell(column) : 0;
    if (hasNumber(row, column) || (!isList(cell) && /^(NaN|nan)$/.test(row.text(column)))) {
      numbers++;
      if (isTyped && typeof cell === "string") numerals++;
    } else if (isVector(cell)) vectors.push(elementsOf(cell) ?? []);
    else if (isList(cell)) lists++;
    else if (parseBoolean(row.text(column)) !== undefined) booleans++;
    else if (!isGap(row.text(column))) others++;
  }
  if (vectors.length + lists > numbers + others)
    return areVectors(vectors, sample.length) ? "vectors" : "lists";
  others += vectors.length + lists;
  if (numerals > 0 && numerals === numbers) return numbers >= booleans + others ? "numerals" : "text";
  if (numbers > 0) return numbers >= booleans + others ? "numbers" : "mixed";
  if (booleans > others) return "booleans";
  return others > 0 ? "text" : "empty";
}

/** Lists of fractions are vectors even if some are ragged or missing, which is then an error. */
function areVectors(lists: readonly ArrayLike<Cell>[], rows: number): boolean {
  const hasFraction = (elements: ArrayLike<Cell>) =>
    Array.from(elements).some((cell) => Math.abs(toNumber(cell) % 1) > 0);
  const usual = lists[lists.length >> 1]?.length;
  return lists.filter(({ length }) => length === usual).length >= 0.8 * rows || lists.some(hasFraction);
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

/** Whether the number in a cell says all that its text does, as 7 does not for "007", "+7", or an id of 20 digits. */
export function isLossless(text: string, number: number): boolean {
  return Math.abs(number) < 2 ** 53
    ? !/^(-?0\d|\+\d+$|\d+e\d+$)/.test(text)
    : /^[-+]?[\d.,]+e[-+]\d+$/i.test(text);
}
