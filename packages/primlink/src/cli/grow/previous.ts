import type { Dendrogram } from "@primlink/core";
import type { NameTable } from "@primlink/grow";
import { readMetadata } from "@primlink/read";
import type { Catalog } from "../../plugins/catalog.js";
import { counted } from "../../text/numbers.js";
import type { CommonFlags } from "../arguments/flags.js";
import { chooseReaders } from "../input/choose-readers.js";
import { nameOf } from "../input/files.js";
import { loadTree } from "../input/saved-tree.js";
import { withSource } from "../input/source.js";
import { inform, warn } from "../terminal/report.js";

/** What --previous names: a saved tree, or a table of names. */
export type Previous = Dendrogram | NameTable;

export async function readPrevious(path: string, flags: CommonFlags, catalog: Catalog): Promise<Previous> {
  const { readers } = await chooseReaders(flags, catalog);
  // No dates are wanted, so none may raise a question.
  const file = await withSource(path, flags.quiet, (source, about) =>
    readMetadata(source, { ...about, readers, dateOrder: "dmy" }),
  );
  if (file.kind === "tree") return loadTree(file, path, flags);
  if (!flags.quiet) inform(`Read ${nameOf(path)} as a table of names: ${counted(file.size, "item")}.`);
  for (const warning of file.warnings) warn(warning);
  return file;
}
