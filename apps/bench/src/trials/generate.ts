import { createDraw } from "../data/draw.js";
import { save } from "../data/file.js";
import { type Dataset, KINDS } from "../data/kinds.js";
import type { Findings, Time } from "../findings.js";

/** Writes a dataset. On Linux a child's peak memory starts at its parent's size, so the parent must not do this. */
export async function run(job: Dataset & { path: string; seed: number }, time: Time): Findings {
  return { type: await time(() => save(job.path, KINDS[job.kind](job, createDraw(job.seed)))) };
}
