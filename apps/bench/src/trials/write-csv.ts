import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { range } from "d3-array";
import { type DataFile, load } from "../data/file.js";
import type { Findings, Time } from "../trial.js";

/** Writes a table as CSV, with a header, a label per row and six decimals. */
export async function run({ file, path }: { file: DataFile; path: string }, time: Time): Findings {
  const { data, rows, columns } = load(file);
  let magnitudes = 0;
  function* lines() {
    yield `id,${range(columns).map((column) => `x${column}`)}\n`;
    for (let row = 0; row < rows; row++) {
      const values = Array.from(
        data.subarray(row * columns, (row + 1) * columns),
        (x) => Math.round(1e6 * x) / 1e6,
      );
      for (const value of values) magnitudes += Math.abs(value);
      yield `item_${row},${values.map((value) => value.toFixed(6))}\n`;
    }
  }
  await time(() => pipeline(lines, createWriteStream(path, { highWaterMark: 1 << 20 })));
  return { sums: { magnitudes } };
}
