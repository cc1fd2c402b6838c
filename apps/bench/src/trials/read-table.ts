import { createReadStream, statSync } from "node:fs";
import { sum } from "d3-array";
import type { Matrix } from "primlink";
import { importLibrary } from "../checkout.js";
import type { Findings, Time } from "../findings.js";

/** Reads a table as the command line does. */
export async function run({ path, release }: { path: string; release?: string }, time: Time): Findings {
  const { read } = await importLibrary(release);
  const { size } = statSync(path);
  const dataset = await time(() =>
    read(createReadStream(path, { highWaterMark: 1 << 20 }), { name: path, size }),
  );
  if (!("items" in dataset)) throw new Error(`${path} was not read as a table.`);
  return { bytes: size, sums: { magnitudes: sum((dataset.items as Matrix).data, Math.abs) } };
}
