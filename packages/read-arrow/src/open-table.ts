import { withPandasIndex } from "@primlink/containers";
import type { ByteRanges, ReadContext, Sheet } from "@primlink/core";
import { decode } from "./decode.js";
import { fetchMessage, listFile, listStream, type Message } from "./messages.js";
import { toColumn } from "./to-column.js";

/** About what a value takes in memory, though a column of nulls or a run takes no room in the file. */
const BYTES_PER_VALUE = 4;

export async function openTable(file: ByteRanges, hasFooter: boolean, context: ReadContext): Promise<Sheet> {
  const { schema: opening, messages } = await (hasFooter ? listFile : listStream)(file, context);
  const { names, schema } = decode([opening], () => {});
  const size = messages.reduce((count, { rows }) => count + rows, 0);
  context.checkShape(size, names.length);
  context.checkUnpacked(
    file.size,
    BYTES_PER_VALUE * messages.reduce((count, { values }) => count + values, 0),
  );
  const used = messages.filter(({ kind, rows }) => kind === "dictionary" || rows > 0);
  const sheet = { format: hasFooter ? "Arrow file" : "Arrow stream", names: names as string[], size };
  return withPandasIndex(
    { ...sheet, batches: readBatches(file, opening, used, context) },
    schema.metadata?.get("pandas"),
    context.isVerbatim,
  );
}

async function* readBatches(file: ByteRanges, schema: Uint8Array, messages: Message[], context: ReadContext) {
  let unpacked = 0;
  const claim = (length: number) => {
    unpacked += length;
    context.checkUnpacked(file.size, unpacked);
  };
  // Each decoding begins with the schema and every dictionary so far. Batches are gathered until they outweigh
  // those, so that the time stays linear.
  let parts: { bytes: Uint8Array; rows: number }[] = [{ bytes: schema, rows: 0 }];
  let surplus = -schema.length;
  for (const message of messages) {
    context.signal?.throwIfAborted();
    const bytes = await fetchMessage(file, message);
    parts.push({ bytes, rows: message.rows });
    surplus += message.kind === "batch" ? bytes.length : -bytes.length;
    if (surplus < 0 && message !== messages.at(-1)) continue;
    const {
      children,
      schema: { fields },
    } = decode(
      parts.map((part) => part.bytes),
      claim,
    );
    for (const [index, { rows }] of parts.filter((part) => part.rows > 0).entries()) {
      yield {
        length: rows,
        columns: children.map(({ data }, column) =>
          toColumn(data[index], rows, fields[column], context.isVerbatim),
        ),
      };
    }
    parts = parts.filter((part) => part.rows === 0);
    surplus = parts.reduce((sum, part) => sum - part.bytes.length, 0);
  }
}
