import type { MetadataColumn } from "@primlink/core";
import { toContext } from "../check-options.js";
import { HEAD_CHARACTERS, isJson, openJson, valuesToGrid } from "../containers/json/json.js";
import { openSource } from "../containers/open.js";
import { delimitedToGrid } from "../containers/text/delimited.js";
import { sampleLines } from "../containers/text/sample-lines.js";
import type { Dataset, SavedTree } from "../dataset.js";
import { badFile, noItems } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import { inFile } from "../in-file.js";
import type { ReadOptions, Source } from "../options.js";
import type { Context } from "../reading.js";
import { toSaid } from "../remarks.js";
import { toBlocks } from "../stream/lines.js";
import { peekText } from "../stream/peek.js";
import { areDistinct, columnOf, typeOfColumn } from "../table/column-type.js";
import { isRowIndex } from "../table/id-column.js";
import { chooseLabel } from "../table/label-column.js";
import { ColumnGatherer, scanRows } from "../table/scan.js";
import { toTable } from "../table/table.js";
import { toMetadataColumn } from "./column.js";

/** A table that describes items, with all of its columns. */
export interface MetadataTable extends Pick<Dataset, "size" | "remarks" | "warnings" | "doubts"> {
  readonly kind: "metadata";
  /** The file's name, if it was given. */
  readonly name: string | undefined;
  readonly columns: readonly MetadataColumn[];
  /** The column that most likely holds labels. */
  readonly key: string;
  /** Names a row by its place in the file, such as "line 7". */
  readonly describe: (row: number) => string;
}

/** The options of `read` that say how a file is stored. */
export type MetadataOptions = Pick<
  ReadOptions,
  | "name"
  | "size"
  | "readers"
  | "sheet"
  | "header"
  | "skip"
  | "delimiter"
  | "decimal"
  | "encoding"
  | "dateOrder"
  | "signal"
>;

/** Reads a table with a header, from any container, without judging what it holds. A saved tree comes back as `read` gives it. */
export function readMetadata(
  source: Source,
  options: MetadataOptions = {},
): Promise<MetadataTable | SavedTree> {
  const given = { ...toContext(options), isMetadata: true };
  return inFile(options.name, () =>
    openSource<MetadataTable | SavedTree>(source, given, {
      grid: gatherColumns,
      array: async () => {
        throw badFile("An .npy array has no names or labels. Save the table as CSV.");
      },
      values: async (values, context) => {
        if (!Array.isArray(values))
          throw badFile("A matrix has no names or labels. Give an array of records.");
        return gatherColumns(await valuesToGrid(values, undefined, context), context);
      },
      text: async (text, context) => {
        const { head, stream } = await peekText(text, HEAD_CHARACTERS);
        const grid = isJson(head)
          ? await openJson(head, stream, context)
          : await delimitedToGrid(await sampleLines(toBlocks(stream, context.skip)), context);
        return "text" in grid ? grid : gatherColumns(grid, context);
      },
    }),
  );
}

async function gatherColumns(grid: Grid, context: Context): Promise<MetadataTable> {
  if (grid.sample.length === 0) throw noItems();
  const table = toTable(grid, { ...context, header: context.header ?? true });
  const { names, hasHeader } = table;
  const types = names.map((_, column) => typeOfColumn(table, column));
  const kept = [...names.keys()].filter(
    (column) => types[column] !== "vectors" && (names[column] !== "" || types[column] !== "empty"),
  );
  if (kept.length === 0) throw noItems("There is no column of labels.");
  const gatherers = kept.map((column) => new ColumnGatherer(table, column, types[column]));
  const selection = { names, hasHeader, label: undefined, used: [] };
  const { size, place } = await scanRows(table, selection, context, (row) => {
    for (const gatherer of gatherers) gatherer.add([row]);
  });
  const columns = gatherers.map((gatherer) => toMetadataColumn(gatherer.finish(), context));
  const isFirstKey =
    !isRowIndex(table, kept[0]) && table.label === undefined && areDistinct(columnOf(table.sample, kept[0]));
  const label = isFirstKey ? kept[0] : chooseLabel(table, types, [], context);
  const { name, remarks } = context;
  const key = columns[Math.max(0, kept.indexOf(label ?? -1))].name;
  return { kind: "metadata", name, size, columns, key, describe: place, ...toSaid(remarks) };
}
