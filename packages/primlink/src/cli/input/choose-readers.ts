import type { Reader } from "@primlink/core";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import type { CommonFlags } from "../arguments/flags.js";
import { configure } from "../arguments/settings.js";

/** The readers that plugins add, and the parts that made them. A user's come first, and so are asked first. */
export async function chooseReaders(
  { settings }: CommonFlags,
  catalog: Catalog,
): Promise<{ readonly readers: readonly Reader[]; readonly parts: readonly Part<"readers">[] }> {
  const parts = (await catalog.all("readers")).toSorted((a, b) => +!a.specifier - +!b.specifier);
  return { readers: parts.map((part) => configure(part, settings)), parts };
}
