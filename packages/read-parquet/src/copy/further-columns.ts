import { findPandasRange } from "@primlink/containers";
import type { AddedColumn } from "@primlink/core";
import { field, int64, utf8 } from "@uwdata/flechette";
import type { KeyValue, SchemaElement } from "hyparquet";
import { decodeSchema, encodeSchema } from "../arrow-schema.js";
import { countRows, metadataAt } from "../footer.js";
import { type Part, pandasOf } from "../parts.js";

/** A column that the files do not store. A cell goes by its row's number, its place among those copied, or its part. */
export interface FurtherColumn {
  readonly name: string;
  readonly isText: boolean;
  readonly isIndex?: boolean;
  readonly cell: (row: number, at: number, part: Part) => string | number | null;
}

/** The partitions; pandas' range index, which is no range once rows are left out; and the columns that were asked for. */
export function listFurtherColumns(parts: readonly Part[], added: readonly AddedColumn[]): FurtherColumn[] {
  const [{ footer, partition }] = parts;
  const isText = (cell: unknown) => typeof cell === "string";
  const size = parts.reduce((rows, part) => rows + countRows(part.footer), 0);
  const range = findPandasRange(pandasOf(parts), size);
  const isNamed = range?.name && !footer.schema.some(({ name }) => name === range.name);
  const index = range && {
    name: isNamed ? range.name : "__index_level_0__",
    isText: false,
    isIndex: true,
    cell: (row: number) => range.start + range.step * row,
  };
  return [
    ...Object.keys(partition).map(
      (name): FurtherColumn => ({
        name,
        isText: parts.some((part) => isText(part.partition[name])),
        cell: (_row, _at, part) => part.partition[name],
      }),
    ),
    ...(index ? [index] : []),
    ...added.map(
      ({ name, cells }): FurtherColumn => ({ name, isText: cells.some(isText), cell: (_, at) => cells[at] }),
    ),
  ];
}

/** A schema with further columns at its end. */
export function widenSchema(
  [root, ...others]: readonly SchemaElement[],
  further: readonly FurtherColumn[],
): SchemaElement[] {
  const elements = further.map(
    ({ name, isText }): SchemaElement => ({
      name,
      repetition_type: "OPTIONAL",
      ...(isText ? { type: "BYTE_ARRAY", converted_type: "UTF8" } : { type: "INT64" }),
    }),
  );
  return [{ ...root, num_children: (root.num_children ?? 0) + further.length }, ...others, ...elements];
}

/** Other programs trust their own copies of the schema, so those are widened too, or else left out. */
export function widenMetadata(parts: readonly Part[], further: readonly FurtherColumn[]): KeyValue[] {
  const [{ footer }] = parts;
  const pairs = footer.key_value_metadata ?? [];
  if (further.length === 0) return pairs;
  const pandas = withIndex(metadataAt(footer, "pandas"), further.find(({ isIndex }) => isIndex)?.name);
  return pairs.flatMap(({ key, value }) => {
    if (key === "pandas") return { key, value: pandas };
    const schema = key === "ARROW:schema" && value ? decodeSchema(value) : undefined;
    if (!schema) return /schema|spark.*\.row\./.test(key) ? [] : { key, value };
    const fields = [
      ...schema.fields,
      ...further.map(({ name, isText }) => field(name, isText ? utf8() : int64())),
    ];
    if (pandas && schema.metadata?.has("pandas")) schema.metadata.set("pandas", pandas);
    return { key, value: encodeSchema({ ...schema, fields }) };
  });
}

/** pandas' notes, with the column in which its range is now stored, or else with no range. */
function withIndex(pandas: string | undefined, column: string | undefined): string | undefined {
  const { index_columns, columns = [], ...others } = JSON.parse(pandas ?? "{}");
  if (index_columns?.[0]?.kind !== "range") return pandas;
  if (!column) return JSON.stringify({ index_columns: [], columns, ...others });
  const stored = {
    name: index_columns[0].name,
    field_name: column,
    pandas_type: "int64",
    numpy_type: "int64",
    metadata: null,
  };
  return JSON.stringify({ index_columns: [column], columns: [...columns, stored], ...others });
}
