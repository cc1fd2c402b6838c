import { type Dataset, type ReadOptions, read, type SavedTree } from "@primlink/read";
import type { ReadingFlags } from "../arguments/flags.js";
import { inform, warn } from "../terminal/report.js";
import { chunksOf, withSource } from "./source.js";

/** Reads a file, or standard input for "-", and tells the user how it was read. */
export async function readInput(
  path: string,
  flags: ReadingFlags,
  wanted: Omit<ReadOptions, "labels"> = {},
): Promise<Dataset | SavedTree> {
  const labels = flags.labels === undefined ? undefined : chunksOf(flags.labels);
  const options = { ...flags, ...wanted, kind: flags.input, labels };
  const input = await withSource(path, flags.quiet, (source, file) => read(source, { ...options, ...file }));
  if (input.kind === "tree") return input;
  if (!flags.quiet) inform(input.account.text);
  for (const warning of input.warnings) warn(warning);
  return input;
}
