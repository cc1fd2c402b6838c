import { type Dataset, type ReadOptions, read, type SavedTree } from "@primlink/read";
import type { ReadingFlags } from "../arguments/flags.js";
import { ProgressDisplay } from "../terminal/progress.js";
import { inform, warn } from "../terminal/report.js";
import { chunksOf, nameOf, sizeOf } from "./files.js";

/** Reads a file, or standard input for "-", and tells the user how it was read. */
export async function readInput(
  path: string,
  flags: ReadingFlags,
  wanted: Omit<ReadOptions, "labels"> = {},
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
