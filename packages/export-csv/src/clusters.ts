import {
  type About,
  type CutOptions,
  chooseMetadata,
  type Dendrogram,
  defineExporter,
  distinctNames,
  type MetadataColumn,
  type Partition,
  PrimlinkError,
} from "@primlink/core";
import { type Column, partitionsFor, toColumn } from "./column.js";
import { bareFields, GUARD, type Guard, type ToField, toCsvField, toTsvField } from "./field.js";
import { nest } from "./nest.js";
import { suitMetadata, VIEWERS, type Viewer, warnOfMisfits } from "./viewers.js";

/** Writes a row per item, in input order: its label, its cluster in each cut, and what else is asked for. */
export const clusters = defineExporter({
  name: "clusters",
  title: "Cluster table",
  description: "Each item's cluster as CSV or TSV, a column per cut",
  extensions: [".csv", ".tsv"],
  options: {
    address: {
      type: "boolean",
      default: false,
      description: "Add a column that joins the cuts from coarsest to finest, such as 1.2.3",
    },
    scores: {
      type: "boolean",
      default: false,
      description: "Add the cuts' own columns, such as the probability and outlier score of hdbscan",
    },
    metadata: {
      type: "boolean",
      description: "Add every column of the metadata; by default, if a file was joined",
    },
    columns: { type: "list", description: "Add these columns of the metadata" },
    as: {
      type: "string",
      choices: ["csv", "tsv"],
      default: "csv",
      description: "Part the columns by commas or by tabs",
    },
    for: {
      type: "string",
      choices: ["grapetree", "auspice", "microreact"],
      description: "Add the metadata, and name and spell the columns as that program wants them",
    },
    guard: GUARD,
  },
  needs: ({ metadata, columns, for: viewer }) => ({
    wholeTree: false,
    metadata: (metadata ?? viewer !== undefined) || columns !== undefined,
    columns,
    cuts: true,
  }),
  *write(tree, options, cuts, about) {
    const partitions = partitionsFor("clusters", tree, cuts);
    const viewer: Viewer | undefined = options.for && VIEWERS[options.for];
    const delimiter = options.as === "tsv" ? "\t" : ",";
    const toField = viewer?.knowsNoQuotes
      ? bareFields(delimiter)
      : delimiter === ","
        ? toCsvField
        : toTsvField;
    const chosen = chooseMetadata(about, options.columns).filter(
      ({ isShown }) => options.columns || isShown || (options.metadata ?? viewer ?? about.isJoined),
    );
    const metadata = viewer ? suitMetadata(chosen, viewer) : chosen;
    if (viewer) warnOfMisfits(tree, metadata, viewer, about);
    // A viewer matches the labels to those of the tree, which have no guard.
    const labelGuard = { guard: options.guard && !viewer };
    const fixed: Column[] = [
      { header: viewer?.labelHeader ?? "label", field: (item) => toField(tree.labelOf(item), labelGuard) },
      ...partitions.map((partition) => toColumn(partition, options, toField)),
      ...(options.address ? [toAddress(nest(partitions), options, toField)] : []),
    ];
    const further = [
      ...listScores(partitions, options.scores),
      ...metadata.map((column) => fromMetadata(column, options, toField)),
    ];
    const [taken, wanted] = [fixed, further].map((list) => list.map(({ header }) => header));
    const headers = [...taken, ...distinctNames(wanted, [...taken, ...(viewer?.reserved ?? [])])];
    // Such a program takes a comma in the header for the delimiter.
    const toHeader = viewer?.knowsNoQuotes ? bareFields(",") : toField;
    yield `${headers.map((header) => toHeader(header, options)).join(delimiter)}\n`;

    const columns = [...fixed, ...further];
    for (let item = 0; item < tree.size; item++) {
      let line = columns[0].field(item);
      for (let column = 1; column < columns.length; column++) line += delimiter + columns[column].field(item);
      yield `${line}\n`;
    }
  },
});

/** The options of `toCsv`: those of `clusters`, and the cuts to write. */
export type CsvOptions = NonNullable<Parameters<typeof clusters>[0]> & {
  readonly cuts: readonly CutOptions[];
};

/** The table of each item's clusters, as CSV text. */
export function toCsv(tree: Dendrogram, options: CsvOptions, about?: About): string {
  const { cuts, ...others } = options ?? {};
  return [...clusters(others).write(tree, cuts, about)].join("");
}

function toAddress(levels: readonly Partition[], guard: Guard, toField: ToField): Column {
  const address = (item: number) =>
    levels.map(({ names, clusters }) => names[clusters[item]] ?? -1).join(".");
  return { header: "address", field: (item) => toField(address(item), guard) };
}

/** Where several cuts have columns, each header starts with its cut's. */
function listScores(partitions: readonly Partition[], wantsAll: boolean): Column[] {
  const scored = partitions.filter(({ columns }) => columns);
  if (wantsAll && scored.length === 0) {
    const message = "The option scores of clusters needs a cut that scores its items, such as hdbscan.";
    throw new PrimlinkError("BAD_OPTION", message);
  }
  return scored.flatMap(({ title, columns = {} }) =>
    Object.entries(columns)
      .filter(([name]) => wantsAll || name === "filled")
      .map(([name, values]) => ({
        header: scored.length > 1 ? `${title}_${name}` : name,
        field: (item: number) => (Number.isNaN(values[item]) ? "" : String(values[item])),
      })),
  );
}

/** A negative number is no formula, and a map needs its longitudes unguarded. */
function fromMetadata(
  { name, type, texts, values }: MetadataColumn,
  { guard }: Guard,
  toField: ToField,
): Column {
  const isNumber = (item: number) => type === "number" && Number.isFinite(values?.[item]);
  return { header: name, field: (item) => toField(texts[item], { guard: guard && !isNumber(item) }) };
}
