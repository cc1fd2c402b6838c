import { checkDistance, type DescribeItem, type Matrix, PrimlinkError, toArray } from "@primlink/core";
import { badArgument } from "./arguments.js";

/** A square table as rows or as a matrix, or SciPy's condensed vector: the upper triangle, row after row. */
export type DistanceTable = readonly ArrayLike<number>[] | Matrix | ArrayLike<number>;

/** A checked copy of a table's upper triangle, as a size and a look-up. */
export function condense(
  table: DistanceTable,
  describe: DescribeItem,
): { size: number; at: (i: number, j: number) => number } {
  const rows = rowsOf(table);
  const size = rows?.length ?? sizeOfTriangle((table as ArrayLike<number>).length);
  if (rows) checkSquare(rows, describe);
  const triangle = new Float64Array((size * (size - 1)) / 2);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++, at++) {
      triangle[at] = checkDistance(rows ? rows[i][j] : (table as ArrayLike<number>)[at], i, j, describe);
    }
  }
  const above = (i: number, j: number) => triangle[i * size - (i * (i + 3)) / 2 + j - 1];
  return { size, at: (i, j) => (i === j ? 0 : above(Math.min(i, j), Math.max(i, j))) };
}

function rowsOf(table: DistanceTable): readonly ArrayLike<number>[] | undefined {
  if (typeof table !== "object" || table === null || !("data" in table || "length" in table)) {
    throw badArgument("precomputed takes a square table of distances, or a condensed vector.");
  }
  if ("data" in table) return toArray<ArrayLike<number>>(table);
  return typeof table[0] === "object" ? (table as ArrayLike<number>[]) : undefined;
}

function sizeOfTriangle(length: number): number {
  const size = (1 + Math.sqrt(1 + 8 * length)) / 2;
  if (Number.isInteger(size)) return size;
  throw badArgument(`A condensed vector holds n(n − 1)/2 distances, and ${length} is that for no n.`);
}

/** Tables worked out in floating point, such as 1 − correlation, are symmetric and 0 on the diagonal only to this. */
const ROUNDING = 1e-12;

function checkSquare(rows: readonly ArrayLike<number>[], describe: DescribeItem): void {
  const fail = (message: string, ...items: number[]) => new PrimlinkError("BAD_DISTANCE", message, { items });
  const ragged = rows.findIndex((row) => row?.length !== rows.length);
  if (ragged >= 0)
    throw fail(
      `The table is not square: it has ${rows.length} rows, but ${describe(ragged)} has ${rows[ragged]?.length} values.`,
      ragged,
    );
  for (const [i, row] of rows.entries()) {
    let largest = 0;
    for (let j = 0; j < rows.length; j++) if (row[j] > largest && row[j] < Infinity) largest = row[j];
    if (!(Math.abs(row[i]) <= ROUNDING * Math.max(largest, 1))) {
      throw fail(
        `The table puts ${describe(i)} at ${row[i]} from itself, not 0. If it holds similarities, convert them.`,
        i,
      );
    }
    for (let j = i + 1; j < rows.length; j++) {
      const [there, back] = [
        checkDistance(row[j], i, j, describe),
        checkDistance(rows[j][i], i, j, describe),
      ];
      if (there === back || Math.abs(there - back) <= ROUNDING * largest) continue;
      throw fail(
        `The table is not symmetric: from ${describe(i)} to ${describe(j)} is ${there}, but back is ${back}.`,
        i,
        j,
      );
    }
  }
}
