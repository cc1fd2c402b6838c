import { sliceColumn, withPandasIndex } from "@primlink/containers";
import type { ByteRanges, Column, ReadContext, Sheet } from "@primlink/core";
import { type FileMetaData, parquetSchema, type SchemaTree } from "hyparquet";
import { meteredCodecs } from "./codecs.js";
import { countRows, readFooter } from "./footer.js";
import type { Chunk } from "./pages.js";
import { readColumn } from "./read-column.js";

export async function openTable(file: ByteRanges, context: ReadContext): Promise<Sheet> {
  const footer = await readFooter(file, context);
  const codec = footer.row_groups[0]?.columns[0]?.meta_data?.codec ?? "UNCOMPRESSED";
  const sheet = {
    format: codec === "UNCOMPRESSED" ? "Parquet" : `Parquet, ${codec.toLowerCase()}`,
    names: parquetSchema(footer).children.map(({ element }) => element.name),
    size: countRows(footer),
    batches: readGroups(file, footer, context),
  };
  return withPandasIndex(sheet, footer.key_value_metadata?.find(({ key }) => key === "pandas")?.value);
}

async function* readGroups(file: ByteRanges, footer: FileMetaData, context: ReadContext) {
  const root = parquetSchema(footer);
  const compressors = meteredCodecs((unpacked) => context.checkUnpacked(file.size, unpacked));
  const paths = root.children.map((field) => pathsToLeaves([root, field]));
  for (const group of footer.row_groups) {
    const rows = Number(group.num_rows);
    // The chunks are in the order of the leaves. Names would not do, since two columns may share one.
    let leaf = 0;
    const toChunk = (schemaPath: SchemaTree[]): Chunk => {
      const metadata = group.columns[leaf++]?.meta_data;
      if (metadata?.type !== schemaPath.at(-1)?.element.type || !metadata)
        throw new Error("a row group does not fit the schema");
      return { file, compressors, metadata, schemaPath };
    };
    yield* sideBySide(
      root.children.map((field, index) => readColumn(field, paths[index].map(toChunk), rows)),
      rows,
      context,
    );
  }
}

function pathsToLeaves(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length === 0 ? [path] : children.flatMap((child) => pathsToLeaves([...path, child]));
}

/** Each column's pages end at rows of their own, so a batch runs to the nearest end of any. */
async function* sideBySide(
  sources: readonly AsyncGenerator<Column>[],
  rows: number,
  { signal }: ReadContext,
) {
  const cursors = sources.map((source) => ({ source, stretch: [] as Column, start: 0, end: 0 }));
  for (let row = 0; row < rows; ) {
    signal?.throwIfAborted();
    for (const cursor of cursors) {
      while (cursor.end === row) {
        const { done, value } = await cursor.source.next();
        if (done) throw new Error("a column has fewer rows than its row group");
        Object.assign(cursor, {
          stretch: value,
          start: row,
          end: row + ("data" in value ? value.rows : value.length),
        });
        if (cursor.end > rows) throw new Error("a column has more rows than its row group");
      }
    }
    const end = cursors.reduce((least, cursor) => Math.min(least, cursor.end), rows);
    const columns = cursors.map(({ stretch, start }) => sliceColumn(stretch, row - start, end - start));
    yield { length: end - row, columns };
    row = end;
  }
}
