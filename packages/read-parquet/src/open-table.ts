import { sliceColumn, withPandasIndex } from "@primlink/containers";
import type { AddedColumn, Column, FilePart, ReadContext, Sheet } from "@primlink/core";
import { parquetSchema, type SchemaTree } from "hyparquet";
import { meteredCodecs } from "./codecs.js";
import { listConverters } from "./converters.js";
import { countRows } from "./footer.js";
import { metadataOf, pathsToLeaves } from "./leaves.js";
import type { Chunk } from "./pages.js";
import { inPart, type Part, pandasOf, readParts } from "./parts.js";
import { readColumn } from "./read-column.js";

/** The rows of one file, or of the parts in a folder. */
export async function openTable(files: readonly FilePart[], context: ReadContext): Promise<Sheet> {
  const parts = await readParts(files, context);
  const [{ file, footer, partition }] = parts;
  const codec = footer.row_groups[0]?.columns[0]?.meta_data?.codec ?? "UNCOMPRESSED";
  const format = [
    "Parquet",
    codec !== "UNCOMPRESSED" && codec.toLowerCase(),
    file.path && `${files.length} ${files.length === 1 ? "part" : "parts"}`,
  ];
  async function* batches() {
    for (const part of parts) {
      try {
        yield* readGroups(part, context);
      } catch (error) {
        throw context.signal?.aborted ? error : inPart(part.file, error);
      }
    }
  }
  async function* copy(rows: ArrayLike<number>, added: readonly AddedColumn[]) {
    yield* (await import("./copy/copy-rows.js")).copyRows(parts, rows, added, context);
  }
  const sheet = {
    format: format.filter(Boolean).join(", "),
    names: [...parquetSchema(footer).children.map(({ element }) => element.name), ...Object.keys(partition)],
    size: parts.reduce((size, part) => size + countRows(part.footer), 0),
    batches: batches(),
    copier: { format: "parquet", copy },
  };
  return withPandasIndex(sheet, pandasOf(parts), context.isVerbatim);
}

async function* readGroups({ file, footer, partition }: Part, context: ReadContext) {
  const root = parquetSchema(footer);
  const compressors = meteredCodecs((unpacked) => context.checkUnpacked(file.size, unpacked));
  const converters = await listConverters(footer, context);
  const paths = root.children.map((field) => pathsToLeaves([root, field]));
  for (const group of footer.row_groups) {
    const rows = Number(group.num_rows);
    let leaf = 0;
    const toChunk = (schemaPath: SchemaTree[]): Chunk => {
      const metadata = metadataOf(group, leaf, schemaPath);
      return { file, compressors, metadata, schemaPath, convert: converters[leaf++] };
    };
    const sources = root.children.map((field, index) => readColumn(field, paths[index].map(toChunk), rows));
    for await (const { length, columns } of sideBySide(sources, rows, context)) {
      const constants = Object.values(partition).map((value) => new Array(length).fill(value));
      yield { length, columns: [...columns, ...constants] };
    }
  }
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
