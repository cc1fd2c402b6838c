import { type CutOptions, type Dendrogram, defineExporter, PrimlinkError } from "@primlink/core";
import { type Column, toColumn } from "./column.js";
import { GUARD, toCsvField } from "./field.js";
import { nest } from "./nest.js";

/** Writes a row per item, in input order: its label, then its cluster in each cut, counted from 1. */
export const clusters = defineExporter({
  name: "clusters",
  description: "Each item's cluster as CSV, a column per cut",
  extensions: [".csv"],
  options: {
    address: {
      type: "boolean",
      default: false,
      description: "Add a column that joins the cuts from coarsest to finest, such as 1.2.3",
    },
    guard: GUARD,
  },
  *write(tree, options, cuts) {
    if (!Array.isArray(cuts) || cuts.length === 0) {
      const message = "The clusters table needs a list of cuts. Give a height, a k or a minimum size.";
      throw new PrimlinkError("BAD_CUT", message);
    }
    const columns = cuts.map((cut) => toColumn(tree, cut));
    const levels = options.address ? nest(columns) : undefined;
    yield `label,${columns.map(({ header }) => header).join(",")}${levels ? ",address" : ""}\n`;
    for (let item = 0; item < tree.size; item++) {
      const address = levels ? `,${toCsvField(joinClusters(levels, item, "."), options)}` : "";
      yield `${toCsvField(tree.labelOf(item), options)},${joinClusters(columns, item, ",")}${address}\n`;
    }
  },
});

/** The options of `toCsv`: those of `clusters`, and the cuts to write. */
export type CsvOptions = NonNullable<Parameters<typeof clusters>[0]> & {
  readonly cuts: readonly CutOptions[];
};

/** The table of each item's clusters, as CSV text. */
export function toCsv(tree: Dendrogram, options: CsvOptions): string {
  const { cuts, ...others } = options ?? {};
  return [...clusters(others).write(tree, cuts)].join("");
}

function joinClusters(columns: readonly Column[], item: number, separator: string): string {
  let text = String(columns[0].clusters[item]);
  for (let column = 1; column < columns.length; column++) text += separator + columns[column].clusters[item];
  return text;
}
