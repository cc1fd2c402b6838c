import type { SchemaTree } from "hyparquet";
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import type { PageHeader } from "./cursor.js";

/**
 * Whether no run in a page's levels and dictionary indices is longer than the page. The library writes a run out
 * however long it claims to be, so one damaged byte could fill the memory.
 */
export function hasSoundRuns(view: DataView, header: PageHeader, schemaPath: SchemaTree[]): boolean {
  const second = header.data_page_header_v2;
  const { num_values: count = 0, encoding = "" } = second ?? header.data_page_header ?? {};
  const levels = [
    { most: getMaxRepetitionLevel(schemaPath), bytes: second?.repetition_levels_byte_length },
    { most: getMaxDefinitionLevel(schemaPath), bytes: second?.definition_levels_byte_length },
  ];
  let start = 0;
  for (const { most, bytes } of levels) {
    // In the first version, each stream that there is begins with its length.
    const prefix = second || most === 0 ? 0 : 4;
    const end = start + prefix + (prefix ? view.getUint32(start, true) : (bytes ?? 0));
    if (most > 0 && !isSound(view, start + prefix, end, 32 - Math.clz32(most), count)) return false;
    start = end;
  }
  if (start >= view.byteLength) return true;
  if (encoding === "RLE") return isSound(view, start + 4, view.byteLength, 1, count);
  return (
    !encoding.endsWith("DICTIONARY") || isSound(view, start + 1, view.byteLength, view.getUint8(start), count)
  );
}

/** A run is one value repeated, or groups of eight values packed `width` bits each. */
function isSound(view: DataView, start: number, end: number, width: number, count: number): boolean {
  const reader = { view, offset: start };
  for (let seen = 0; seen < count && reader.offset < end; ) {
    const header = readVarInt(reader);
    const [isPacked, length] = [header & 1, header >>> 1];
    // Writers pad the last packed run, but never to more than this.
    if (isPacked ? 8 * length > count + 2 ** 16 : length > count) return false;
    seen += isPacked ? 8 * length : length;
    reader.offset += isPacked ? length * width : Math.ceil(width / 8);
  }
  return true;
}
