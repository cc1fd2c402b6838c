import { type Dendrogram, isPrimlinkError, PrimlinkError } from "@primlink/core";
import type { SavedTree } from "@primlink/read";
import { counted } from "../../text/numbers.js";
import type { CommonFlags } from "../arguments/flags.js";
import { inform } from "../terminal/report.js";
import { nameOf } from "./files.js";

/** Loads a tree that was saved as JSON, and tells the user so. */
export async function loadTree(
  { text }: SavedTree,
  path: string,
  { quiet }: CommonFlags,
): Promise<Dendrogram> {
  const { fromJson } = await import("@primlink/export-json");
  try {
    const tree = fromJson(text);
    if (!quiet) inform(`Read ${nameOf(path)} as a saved tree: ${counted(tree.size, "item")}.`);
    return tree;
  } catch (cause) {
    if (!isPrimlinkError(cause)) throw cause;
    throw new PrimlinkError(cause.code, `${nameOf(path)}: ${cause.message}`, { cause });
  }
}
