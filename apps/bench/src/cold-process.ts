import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import type { Outcome } from "./outcome.js";

/** A program and its arguments. */
export type Command = readonly [program: string, ...parameters: string[]];

/** Node can deadlock as it exits (nodejs/node#54918), which must not hold up a long run. */
const SECONDS_TO_EXIT = 30;

const isOutcome = (line: string) => line.startsWith("{");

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
    const seconds = line === "started" ? limit : isOutcome(line) ? SECONDS_TO_EXIT : Infinity;
    if (seconds < Infinity) timer = setTimeout(() => child.kill("SIGKILL"), 1000 * seconds);
  });
  try {
    const [[code, killer], errors] = await Promise.all([once(child, "close"), text(child.stderr)]);
    if (code === 0 || (child.killed && isOutcome(last))) return JSON.parse(last);
    if (child.killed) return undefined;
    throw new Error(`${program} ended with ${killer ?? `code ${code}`}. ${errors}`.trim());
  } finally {
    clearTimeout(timer);
  }
}
