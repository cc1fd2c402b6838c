import { createReadStream, statSync } from "node:fs";
import { sum } from "d3-array";
import { type Matrix, read } from "primlink";
import type { Findings, Time } from "../trial.js";

/** Reads a table as the command line does. */
export async function run({ path }: { path: string }, time: Time): Findings {
  const { size } = statSync(path);
  const dataset = await time(() =>
    read(createReadStream(path, { highWaterMark: 1 << 20 }), { name: path, size }),
  );
  if (!("items" in dataset)) throw new Error(`${path} was not read as a table.`);
  return { bytes: size, sums: { magnitudes: sum((dataset.items as Matrix).data, Math.abs) } };
}
