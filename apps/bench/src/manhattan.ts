import { type DataFile, loadRows } from "./data/file.js";

/** How a caller holds the rows that a callback is given. */
export type RowForm = "arrays" | "typed arrays";

/** The callback, as a user would write it. */
export function manhattan(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let column = 0; column < a.length; column++) sum += Math.abs(a[column] - b[column]);
  return sum;
}

/** The rows to call it on. */
export function loadAs(file: DataFile, form: RowForm): ArrayLike<number>[] {
  return form === "arrays" ? loadRows(file).map((row) => Array.from(row)) : loadRows(file);
}
