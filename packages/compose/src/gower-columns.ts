import { type DescribeItem, PrimlinkError } from "@primlink/core";
import { show } from "./arguments.js";

/** A column of numbers, NaN where missing. A gap of `range` or more counts as a whole difference. */
export interface Column {
  readonly values: Float64Array;
  readonly range: number;
}

/** Numbers or dates, with the range that they cover unless one is given. */
export function numericColumn(
  cells: readonly unknown[],
  range: number | undefined,
  describe: DescribeItem,
): Column {
  let least = Infinity;
  let most = -Infinity;
  const values = Float64Array.from(cells, (cell, row) => {
    const value = cell instanceof Date ? cell.getTime() : cell;
    if (isMissing(cell)) return NaN;
    if (typeof value !== "number" || !Number.isFinite(value))
      throw badCell(value, row, "a finite number or a date", describe);
    // Halved, so that no gap between two values can overflow.
    least = Math.min(least, value / 2);
    most = Math.max(most, value / 2);
    return value / 2;
  });
  if (range !== undefined) return { values, range: range / 2 };
  return { values, range: most > least ? most - least : 1 };
}

/** Categories become whole numbers, so that any two are at least the range of 1 apart. */
export function categoricalColumn(cells: readonly unknown[], describe: DescribeItem): Column {
  const codes = new Map<unknown, number>();
  const values = Float64Array.from(cells, (cell, row) => {
    if (isMissing(cell)) return NaN;
    if (Object(cell) === cell) throw badCell(cell, row, "text, a number or a boolean", describe);
    if (!codes.has(cell)) codes.set(cell, codes.size);
    return codes.get(cell) as number;
  });
  return { values, range: 1 };
}

function isMissing(cell: unknown): boolean {
  return cell === undefined || cell === null || cell === "" || Number.isNaN(cell);
}

function badCell(cell: unknown, row: number, expected: string, describe: DescribeItem): PrimlinkError {
  const message = `Found ${show(cell)} in ${describe(row)}. It must be ${expected}, or null if it is missing.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [row] });
}
