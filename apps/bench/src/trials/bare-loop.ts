import type { DataFile } from "../data/file.js";
import type { Findings, Time } from "../findings.js";
import { loadAs, manhattan, type RowForm } from "../manhattan.js";

/** Calls the callback on every pair, and does nothing else but add the results so that none is optimised away. */
export async function run({ file, form }: { file: DataFile; form: RowForm }, time: Time): Findings {
  const rows = loadAs(file, form);
  return { sums: { pairs: await time(() => sumPairs(rows)) } };
}

function sumPairs(rows: ArrayLike<number>[]): number {
  let sum = 0;
  for (let i = 0; i < rows.length; i++) {
    for (let j = i + 1; j < rows.length; j++) sum += manhattan(rows[i], rows[j]);
  }
  return sum;
}
