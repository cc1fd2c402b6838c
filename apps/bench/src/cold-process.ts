import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import type { Outcome } from "./outcome.js";

/** A program and its arguments. */
export type Command = readonly [program: string, ...parameters: string[]];

/**
 * Runs a command that prints "started" when its clock starts, and an outcome as its last line. Gives
 * undefined if the clock passes `limit` seconds, and throws if the command fails.
 */
export async function runCold(
  [program, ...parameters]: Command,
  limit: number,
  signal?: AbortSignal,
): Promise<Outcome | undefined> {
  const child = spawn(program, parameters, { signal, stdio: ["ignore", "pipe", "pipe"] });
  let timer: NodeJS.Timeout | undefined;
  let last = "";
  createInterface(child.stdout).on("line", (line) => {
    last = line;
    clearTimeout(timer);
    if (line === "started" && limit < Infinity) timer = setTimeout(() => child.kill("SIGKILL"), 1000 * limit);
  });
  try {
    const [[code, killer], errors] = await Promise.all([once(child, "close"), text(child.stderr)]);
    if (code === 0) return JSON.parse(last);
    if (child.killed) return undefined;
    throw new Error(`${program} ended with ${killer ?? `code ${code}`}. ${errors}`.trim());
  } finally {
    clearTimeout(timer);
  }
}
