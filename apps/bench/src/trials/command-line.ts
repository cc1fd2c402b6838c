import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { rollup, sum } from "d3-array";
import { programOf } from "../checkout.js";
import type { Findings, Time } from "../findings.js";

/** Node does not tell a child's peak memory, so the child tells it, on a descriptor of its own. */
const TELL_PEAK = `data:text/javascript,import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Times the command line from its start to its end. It writes its clusters to `output`. */
export async function run(job: { flags: string[]; output: string; release?: string }, time: Time): Findings {
  const parameters = ["--import", TELL_PEAK, programOf(job.release), ...job.flags, "-o", job.output];
  const { status, output } = await time(() =>
    spawnSync(process.execPath, parameters, {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe", "pipe"],
    }),
  );
  if (status !== 0) throw new Error(`primlink failed. ${output[2]}`);
  const lines = readFileSync(job.output, "utf8").trim().split("\n").slice(1);
  const sizes = rollup(
    lines,
    ({ length }) => length,
    (line) => line.split(",")[1],
  );
  // Neither sum depends on what the clusters are called.
  const sums = { clusters: sizes.size, "squared sizes": sum(sizes.values(), (size) => size ** 2) };
  return { peakBytes: 1024 * Number(output[3]), sums };
}
