import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createDraw } from "../data/draw.js";
import { TEXTS, type TextName } from "../data/texts.js";
import type { Findings, Time } from "../findings.js";

/** Writes a workload of text. */
export async function run(
  job: { name: TextName; rows: number; seed: number; path: string },
  time: Time,
): Findings {
  function* lines() {
    for (const line of TEXTS[job.name](job.rows, createDraw(job.seed))) yield `${line}\n`;
  }
  await time(() => pipeline(lines, createWriteStream(job.path, { highWaterMark: 1 << 20 })));
  return {};
}
