import { type Dendrogram, PrimlinkError } from "@primlink/core";
import type { NameTable } from "@primlink/grow";
import type { Catalog } from "../../plugins/catalog.js";
import type { Flags } from "../arguments/flags.js";
import { nameOf } from "../input/files.js";
import { readInput } from "../input/read-input.js";
import { loadTree } from "../input/saved-tree.js";

/** What --previous names: a saved tree, or a table of names. */
export type Previous = Dendrogram | NameTable;

export async function readPrevious(path: string, flags: Flags, _catalog: Catalog): Promise<Previous> {
  const file = await readInput(path, { quiet: flags.quiet });
  if (file.kind === "tree") return loadTree(file, path, flags);
  throw new PrimlinkError("BAD_TREE", `${nameOf(path)} is not a tree. Save one with --output tree.json.`);
}
