import { toDate } from "@primlink/containers";
import type { ByteRanges } from "@primlink/core";
import crc32 from "crc-32";
import type { ColumnMetaData, Compressors, DecodedArray, SchemaElement, SchemaTree } from "hyparquet";
import { readPage } from "hyparquet/src/column.js";
import { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import { toText } from "./cells.js";
import type { Converter } from "./converters.js";
import { Cursor, type PageHeader } from "./cursor.js";
import { hasSoundRuns } from "./runs.js";

// hyparquet's own functions take a row group whole, and pandas puts a million rows in one. So the pages are fetched
// here, one by one, and only decoded by it.

/** The values of one leaf of the schema in one row group. */
export interface Chunk {
  readonly file: ByteRanges;
  readonly compressors: Compressors;
  readonly metadata: ColumnMetaData;
  /** From the root of the schema to the leaf. */
  readonly schemaPath: SchemaTree[];
  /** Takes the place of the library's reading of the values. */
  readonly convert?: Converter;
  /** Whether to leave the values as they are stored. */
  readonly isRaw?: boolean;
}

/** In a flat column, a cell per row. In a nested one, the values that are not null, and the levels that place them. */
export interface Page {
  readonly data: DecodedArray;
  readonly definitionLevels: ArrayLike<number>;
  readonly repetitionLevels: ArrayLike<number>;
}

const PARSERS = {
  ...DEFAULT_PARSERS,
  timestampFromMicroseconds: (ticks: bigint) => toDate(ticks, 6),
  timestampFromNanoseconds: (ticks: bigint) => toDate(ticks, 9),
};

/** A leaf without what says what its values mean. The old timestamps of 96 bits are then just twelve bytes. */
export function toBare({ name, type, type_length, repetition_type }: SchemaElement): SchemaElement {
  const stored =
    type === "INT96" ? ({ type: "FIXED_LEN_BYTE_ARRAY", type_length: 12 } as const) : { type, type_length };
  return { name, repetition_type, ...stored };
}

export async function* readPages(chunk: Chunk): AsyncGenerator<Page> {
  const { file, metadata, schemaPath } = chunk;
  const { path_in_schema: pathInSchema } = metadata;
  const leaf = schemaPath[schemaPath.length - 1].element;
  const isBare = chunk.isRaw || chunk.convert;
  const element = isBare ? toBare(leaf) : leaf;
  const decoder = {
    type: element.type ?? metadata.type,
    utf8: !isBare,
    codec: "UNCOMPRESSED" as const,
    pathInSchema,
    element,
    schemaPath,
    parsers:
      element.converted_type || element.logical_type ? PARSERS : { ...PARSERS, stringFromBytes: toText },
  };
  const fault = (problem: string) =>
    new Error(`a page of column ${JSON.stringify(pathInSchema[0])} ${problem}`);
  const cursor = new Cursor(file, Number(metadata.dictionary_page_offset || metadata.data_page_offset));
  let dictionary: DecodedArray | undefined;
  for (let left = Number(metadata.num_values); left > 0; ) {
    const header = await cursor.readHeader();
    const stored = await cursor.read(header.compressed_page_size);
    if (header.crc !== undefined && crc32.buf(stored) !== header.crc)
      throw fault("does not match its checksum");
    const { buffer, byteOffset, length } = unpack(stored, header, chunk);
    const view = new DataView(buffer, byteOffset, length);
    const decode = () =>
      readPage({ view, offset: 0 }, { ...header, compressed_page_size: length }, decoder, dictionary, 0);
    if (header.type === "DICTIONARY_PAGE") {
      if ((header.dictionary_page_header?.num_values ?? 0) > 8 * length)
        throw fault("claims more than it holds");
      dictionary = convert(decode().data ?? [], decoder);
      continue;
    }
    const { num_values: count = NaN, encoding = "" } =
      header.data_page_header ?? header.data_page_header_v2 ?? {};
    if (!(count >= 0 && count <= left && hasSoundRuns(view, header, schemaPath)))
      throw fault("claims more than it holds");
    left -= count;
    const { data = [], definitionLevels = [], repetitionLevels = [] } = decode();
    if (encoding.endsWith("DICTIONARY") && (!dictionary || (data as unknown[]).includes(undefined))) {
      throw fault("has values that are not in its dictionary");
    }
    const toCell = chunk.convert;
    const cells = toCell
      ? Array.from(data as unknown[], (value) => (value === null ? null : toCell(value as bigint)))
      : data;
    yield { data: cells, definitionLevels, repetitionLevels };
  }
}

/** In the second version of a page, the levels come first and are not compressed. */
function unpack(stored: Uint8Array, header: PageHeader, { metadata, compressors }: Chunk): Uint8Array {
  const second = header.data_page_header_v2;
  const levels = second ? second.repetition_levels_byte_length + second.definition_levels_byte_length : 0;
  const length = header.uncompressed_page_size - levels;
  if (second && (!second.is_compressed || length === 0)) return stored;
  const values = decompressPage(stored.subarray(levels), length, metadata.codec, compressors);
  if (levels === 0) return values;
  const page = new Uint8Array(levels + length);
  page.set(stored.subarray(0, levels));
  page.set(values, levels);
  return page;
}
