import { chooseMetadata, isPrimlinkError, type MetadataColumn, PrimlinkError } from "@primlink/core";
import { joinMetadata, type MetadataOptions, readMetadata } from "@primlink/read";
import type { Catalog } from "../../plugins/catalog.js";
import type { MetadataFlags } from "../arguments/flags.js";
import { inform, usageError, warn } from "../terminal/report.js";
import { chooseReaders } from "./choose-readers.js";
import { nameOf } from "./files.js";
import type { Input } from "./open-input.js";
import { withSource } from "./source.js";

/** An input's left-out columns, followed by those that --metadata joins to its labels. */
export async function gatherMetadata(
  input: Input,
  flags: MetadataFlags,
  catalog: Catalog,
): Promise<readonly MetadataColumn[]> {
  const {
    metadata: paths = [],
    metadataKey: key,
    metadataSheet: sheet,
    dateOrder,
    quiet,
    settings = [],
  } = flags;
  if (paths.length === 0 && (key ?? sheet) !== undefined) {
    throw usageError(`--metadata-${key === undefined ? "sheet" : "key"} has no use without --metadata.`);
  }
  let columns = (input.kind === "tree" ? undefined : input.dataset.metadata) ?? [];
  for (const path of paths) {
    const { readers } = await chooseReaders(flags, catalog);
    const table = await readTable(path, quiet, { readers, sheet, dateOrder });
    const joined = joinMetadata(table, input.labels, { key, beside: columns });
    if (!quiet) inform(`Joined ${nameOf(path)} by its column ${joined.key}.`);
    for (const warning of joined.warnings) warn(warning);
    columns = joined.columns;
  }
  // A misspelt column should not wait for the tree.
  const colours = settings.filter(({ flag }) => flag === "--color-by").map(({ text }) => text);
  chooseMetadata({ metadata: columns }, colours);
  return columns;
}

async function readTable(path: string, quiet: boolean | undefined, options: MetadataOptions) {
  const table = await withSource(path, quiet, (source, file) =>
    readMetadata(source, { ...options, ...file }),
  ).catch((cause) => {
    // The reader's own flag is for the file that is clustered.
    if (!isPrimlinkError(cause) || !cause.message.includes("--sheet")) throw cause;
    throw new PrimlinkError(cause.code, cause.message.replaceAll("--sheet", "--metadata-sheet"), { cause });
  });
  if (table.kind === "metadata") return table;
  throw new PrimlinkError("BAD_METADATA", `${nameOf(path)} is a saved tree, but --metadata takes a table.`);
}

/** The metadata of some of the items, in the order given. */
export function metadataOf(items: Int32Array, columns: readonly MetadataColumn[]): MetadataColumn[] {
  const pick = (numbers: Float64Array | undefined) =>
    numbers && Float64Array.from(items, (item) => numbers[item]);
  return columns.map((column) => ({
    ...column,
    texts: Array.from(items, (item) => column.texts[item]),
    values: pick(column.values),
    ends: pick(column.ends),
  }));
}
