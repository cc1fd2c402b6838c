import { existsSync } from "node:fs";
import { join } from "node:path";
import { run } from "../workspace.js";

export const PROGRAMS = join(import.meta.dirname, "programs");

/** No runtime is to look for an update or send a report. */
export const QUIET = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_COLOR: "1" };

/** The path of node, bun, deno, firefox or geckodriver. */
export function locate(program) {
  const path = join(process.env.PRIMLINK_RUNTIMES ?? "", program);
  if (process.env.PRIMLINK_RUNTIMES && existsSync(path)) return path;
  throw new Error(`Set PRIMLINK_RUNTIMES to a folder that holds ${program}. See .ci/run.`);
}

/** What a command prints as JSON. It must end by itself, and well. */
export async function reportOf(command, folder = PROGRAMS) {
  return JSON.parse(await run(folder, command, QUIET));
}
