import { type DescribeItem, PrimlinkError, toMilliseconds } from "@primlink/core";
import { show } from "./arguments.js";

/** A column of numbers, NaN where missing. A gap of `range` or more counts as a whole difference. */
export interface Column {
  readonly values: Float64Array;
  readonly range: number;
  /** The widest gap that it has. For categories, undefined. */
  readonly span?: number;
}

/** Numbers or dates, with the range that they cover unless one is given. All are halved, so that no gap overflows. */
export function numericColumn(
  cells: readonly unknown[],
  range: number | undefined,
  describe: DescribeItem,
): Column {
  let least = Infinity;
  let most = -Infinity;
  const values = new Float64Array(cells.length).map((_, row) => {
    const cell = cells[row];
    if (isMissing(cell)) return NaN;
    const value = typeof cell === "number" ? cell : toMilliseconds(cell);
    if (!Number.isFinite(value)) {
      throw badCell(cell instanceof Date ? value : cell, row, "a finite number or a date", describe);
    }
    least = Math.min(least, value / 2);
    most = Math.max(most, value / 2);
    return value / 2;
  });
  const span = Math.max(most - least, 0);
  return { values, span, range: range === undefined ? span : range / 2 };
}

/** Categories become whole numbers, so that any two are at least the range of 1 apart. */
export function categoricalColumn(cells: readonly unknown[], describe: DescribeItem): Column {
  const codes = new Map<unknown, number>();
  const values = new Float64Array(cells.length).map((_, row) => {
    const given = cells[row];
    const cell = given instanceof Date ? given.getTime() : given;
    if (isMissing(cell)) return NaN;
    if (Object(cell) === cell) throw badCell(cell, row, "text, a number or a boolean", describe);
    if (!codes.has(cell)) codes.set(cell, codes.size);
    return codes.get(cell) as number;
  });
  return { values, range: 1 };
}

/** The type of a field for which none is given. */
export function typeOf(cells: readonly unknown[]): "numeric" | "date" | "categorical" {
  if (cells.every((cell) => isMissing(cell) || typeof cell === "number")) return "numeric";
  return cells.every((cell) => isMissing(cell) || !Number.isNaN(toMilliseconds(cell)))
    ? "date"
    : "categorical";
}

function isMissing(cell: unknown): boolean {
  return cell === undefined || cell === null || cell === "" || Number.isNaN(cell);
}

function badCell(cell: unknown, row: number, expected: string, describe: DescribeItem): PrimlinkError {
  const message = `Found ${show(cell)} in ${describe(row)}. It must be ${expected}, or null if it is missing.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [row] });
}
