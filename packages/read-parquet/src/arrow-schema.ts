import { parseHeader, tickSpeller } from "@primlink/containers/arrow";
import { type Field, type Schema, Table, tableFromIPC, tableToIPC } from "@uwdata/flechette";

// Writers that come from Arrow keep its schema in the footer, in base64, for what Parquet's own cannot say.

/** Undefined if it cannot be read, as when it has a type that only Polars knows. */
export function decodeSchema(stored: string): Schema | undefined {
  try {
    const bytes = Uint8Array.from(atob(stored), (letter) => letter.charCodeAt(0));
    parseHeader(new DataView(bytes.buffer, 8));
    return tableFromIPC([bytes]).schema;
  } catch {
    return undefined;
  }
}

export function encodeSchema(schema: Schema): string {
  const stream = tableToIPC(new Table(schema, []), { format: "stream" }) as Uint8Array;
  // Without the mark that ends the stream.
  return btoa(Array.from(stream.subarray(0, -8), (byte) => String.fromCharCode(byte)).join(""));
}

/** For each leaf in turn, the way to spell it, if it holds durations or periods. */
export function listSpellers(stored: string): ReturnType<typeof tickSpeller>[] {
  const leavesOf = (field: Field): Field[] =>
    "children" in field.type ? field.type.children.flatMap(leavesOf) : [field];
  return (decodeSchema(stored)?.fields ?? []).flatMap(leavesOf).map(tickSpeller);
}
