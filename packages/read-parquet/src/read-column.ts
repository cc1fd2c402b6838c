import { narrowInteger } from "@primlink/containers";
import type { Cell, Column } from "@primlink/core";
import type { SchemaTree } from "hyparquet";
import { assembleColumn } from "hyparquet/src/assemble.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { isFlatColumn, isListLike } from "hyparquet/src/schema.js";
import { toCells } from "./cells.js";
import { readLists } from "./lists.js";
import { type Chunk, type Page, readPages } from "./pages.js";

/** One column of a row group, in stretches of rows. `chunks` are those of its leaves. */
export function readColumn(
  field: SchemaTree,
  chunks: readonly Chunk[],
  rows: number,
): AsyncGenerator<Column> {
  if (isFlatColumn(chunks[0].schemaPath)) return readFlat(chunks[0]);
  return isPlainList(field)
    ? readLists(readPages(chunks[0]), chunks[0].schemaPath)
    : readNested(field, chunks, rows);
}

function isPlainList(field: SchemaTree): boolean {
  if (!isListLike(field) || field.element.repetition_type === "REPEATED") return false;
  const [element] = field.children[0].children;
  return !element || (element.children.length === 0 && element.element.repetition_type !== "REPEATED");
}

async function* readFlat(chunk: Chunk): AsyncGenerator<Column> {
  for await (const { data } of readPages(chunk)) yield toCells(data, chunk.schemaPath[1].element);
}

/** Records, maps and lists of those are put together by the library, a row group at a time. */
async function* readNested(
  field: SchemaTree,
  chunks: readonly Chunk[],
  rows: number,
): AsyncGenerator<Column> {
  const leaves: Parameters<typeof assembleColumn>[1] = new Map();
  for (const chunk of chunks) {
    const pages: Page[] = [];
    for await (const page of readPages(chunk)) pages.push(page);
    const levels = (kind: "definitionLevels" | "repetitionLevels") => {
      const all = new Uint8Array(pages.reduce((length, page) => length + page[kind].length, 0));
      let offset = 0;
      for (const page of pages) {
        all.set(page[kind], offset);
        offset += page[kind].length;
      }
      return all;
    };
    leaves.set(chunk.metadata.path_in_schema.join("."), {
      skipped: 0,
      data: pages.map(({ data }) =>
        typeof data[0] === "bigint" ? Array.from<Cell, Cell>(data, narrowInteger) : data,
      ),
      definitionLevels: levels("definitionLevels"),
      repetitionLevels: levels("repetitionLevels"),
    });
  }
  yield assembleColumn(field, leaves, DEFAULT_PARSERS, 0, rows) as Cell[];
}
