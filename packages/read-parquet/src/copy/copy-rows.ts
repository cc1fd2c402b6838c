import type { AddedColumn, ReadContext } from "@primlink/core";
import { parquetSchema, type RowGroup } from "hyparquet";
import { meteredCodecs } from "../codecs.js";
import { readFooter } from "../footer.js";
import { metadataOf, pathsToLeaves } from "../leaves.js";
import type { Part } from "../parts.js";
import { FileWriter } from "./file-writer.js";
import { listFurtherColumns, widenMetadata, widenSchema } from "./further-columns.js";
import { LeafCursor } from "./leaf-cursor.js";

/** The memory that a row group takes while it is gathered. Those of the input may be far larger. */
const GROUP_BYTES = 1 << 26;

/** One Parquet file of some rows, in the schema that they have. */
export async function* copyRows(
  parts: readonly Part[],
  rows: ArrayLike<number>,
  added: readonly AddedColumn[],
  context: ReadContext,
): AsyncGenerator<Uint8Array> {
  const footer = await readFooter(parts[0].file, context, { geoparquet: false });
  const paths = pathsToLeaves([parquetSchema(footer)]);
  const further = listFurtherColumns(parts, added);
  const output = new FileWriter(widenSchema(footer.schema, further), widenMetadata(parts, further));
  const addFurther = (at: number, part: Part) => {
    for (const [index, { cell }] of further.entries()) {
      const value = cell(rows[at], at, part);
      output.entries[paths.length + index].add(
        typeof value === "number" ? BigInt(value) : value,
        +(value !== null),
        0,
      );
    }
  };

  let [first, taken, written, weight] = [0, 0, 0, 0];
  for (const part of parts) {
    const { file } = part;
    const compressors = meteredCodecs((unpacked) => context.checkUnpacked(file.size, unpacked));
    for (const group of part.footer.row_groups) {
      const wanted = new Uint8Array(Number(group.num_rows));
      for (let at = taken; rows[at] < first + wanted.length; at++) wanted[rows[at] - first] = 1;
      const cursors = paths.map(
        (schemaPath, leaf) =>
          new LeafCursor({ file, compressors, schemaPath, metadata: metadataOf(group, leaf, schemaPath) }),
      );
      while (rows[taken] < first + wanted.length) {
        context.signal?.throwIfAborted();
        const end = Math.min(wanted.length, rows[taken] - first + strideOf(group));
        for (const [leaf, cursor] of cursors.entries())
          weight += await cursor.advance(end, wanted, output.entries[leaf]);
        while (rows[taken] < first + end) addFurther(taken++, part);
        if (weight < GROUP_BYTES) continue;
        yield output.writeGroup(taken - written);
        [written, weight] = [taken, 0];
      }
      first += wanted.length;
    }
  }
  if (taken > written) yield output.writeGroup(taken - written);
  yield output.finish();
}

/** So many rows are a small share of what is gathered. */
function strideOf({ columns, num_rows }: RowGroup): number {
  const bytes = columns.reduce(
    (sum, { meta_data }) =>
      sum + Number(meta_data?.total_uncompressed_size) + 24 * Number(meta_data?.num_values),
    1,
  );
  return Math.min(4096, Math.ceil(((GROUP_BYTES / 8) * Number(num_rows)) / bytes));
}
