import { type AddedColumn, defineExporter, type InputRows, PrimlinkError, partition } from "@primlink/core";
import { everyRow, oneOfEach, parseKeep } from "./choose-rows.js";
import { toClusterColumns } from "./cluster-columns.js";
import { writeDelimited } from "./delimited.js";
import { writeJsonLines } from "./json-lines.js";
import type { Selection } from "./selection.js";

/** Writes the input's own rows: all of them with their clusters, or one of each cluster. */
export const rows = defineExporter({
  name: "rows",
  description: "The input's own rows: all of them with their clusters, or one of each cluster",
  extensions: [".jsonl", ".ndjson", ".parquet"],
  options: {
    keep: {
      type: "string",
      default: "all",
      description:
        "all, with a column per cut; or of each cluster the first, last, typical, max:COLUMN or min:COLUMN",
    },
    as: {
      type: "string",
      choices: ["csv", "tsv", "jsonl", "parquet"],
      description: "The kind of file to write; by default, that of the input",
    },
  },
  needs({ keep }) {
    const { column } = parseKeep(keep);
    return {
      wholeTree: false,
      metadata: false,
      columns: column === undefined ? [] : [column],
      cuts: true,
      rows: true,
    };
  },
  async *write(tree, options, cuts, about) {
    if (cuts.length === 0)
      throw new PrimlinkError("BAD_CUT", "Rows need a cut. Give `height`, `k` or `minSize`.");
    if (!about.rows)
      throw new PrimlinkError("NO_ROWS", "Rows need the file that was clustered, not only its tree.");
    const input = await about.rows();
    const keep = parseKeep(options.keep);
    const isAll = keep.rule === "all";
    const chosen = isAll
      ? everyRow(input)
      : await oneOfEach(input, keep, tree, partition(tree, cuts[0]), about);
    const partitions = isAll ? cuts.map((cut) => partition(tree, cut)) : [];
    const added = isAll ? await toClusterColumns(input, chosen, partitions, about) : [];
    yield* await toFile(options.as, input, chosen, added);
    const [kept, size] = [chosen.length, input.size].map((count) => count.toLocaleString("en"));
    const text = `Kept ${kept} of ${size} ${input.size === 1 ? "row" : "rows"}.`;
    about.tell?.({ code: "ROWS_KEPT", level: "note", text, answers: [] });
  },
});

/** Rows are copied as they are stored where that can be, and otherwise written cell by cell. */
async function toFile(
  asked: string | undefined,
  input: InputRows,
  chosen: Uint32Array,
  added: readonly AddedColumn[],
): Promise<AsyncIterable<string | Uint8Array>> {
  const own = asked ?? input.format;
  const copy = own && input.copy(own, chosen, added);
  if (copy) return copy;
  const selection: Selection = { input, chosen, added };
  const format = asked ?? (input.isTyped ? "jsonl" : "csv");
  if (format === "parquet") return (await import("./parquet.js")).writeParquet(selection);
  return format === "jsonl"
    ? writeJsonLines(selection)
    : writeDelimited(selection, format === "tsv" ? "\t" : ",");
}
