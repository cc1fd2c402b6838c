import { createReadStream } from "node:fs";
import { type Dataset, type ReadOptions, read, type SavedTree } from "@primlink/read";
import type { Flags } from "./flags.js";
import { ProgressDisplay } from "./progress.js";
import { fileError, inform, usageError, warn } from "./report.js";
import { stat } from "./stat.js";

/** Reads a file, or standard input for "-", and tells the user how it was read. */
export async function readInput(
  path: string,
  flags: Flags,
  wanted: Pick<ReadOptions, "takes" | "like"> = {},
): Promise<Dataset | SavedTree> {
  const progress = new ProgressDisplay(flags.quiet);
  const size = sizeOf(path);
  const chunks = chunksOf(path, (bytes) => size && progress.update("Reading", bytes / size));
  const labels = flags.labels === undefined ? undefined : chunksOf(flags.labels);
  const options = { ...flags, ...wanted, kind: flags.input, name: nameOf(path), size, labels };
  const input = await read(chunks, options).finally(() => progress.clear());
  if (input.kind === "tree") return input;
  if (!flags.quiet) inform(input.account.text);
  for (const warning of input.warnings) warn(warning);
  return input;
}

/** The inputs that were given. It throws unless each is there, and at most one is standard input. */
export function listInputs(...given: readonly (string | undefined)[]): string[] {
  const paths = given.filter((path) => path !== undefined);
  if (paths.filter((path) => path === "-").length > 1) {
    throw usageError('Only one input can be "-", since standard input can be read only once.');
  }
  for (const path of paths) sizeOf(path);
  return paths;
}

/** What messages call an input. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The length in bytes, unless the input is a pipe or a terminal. */
function sizeOf(path: string): number | undefined {
  try {
    const stats = stat(path === "-" ? 0 : path);
    return stats.isFile() ? Number(stats.size) : undefined;
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}

async function* chunksOf(path: string, onBytes?: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  try {
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 })) {
      bytes += chunk.length;
      onBytes?.(bytes);
      yield chunk;
    }
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}
