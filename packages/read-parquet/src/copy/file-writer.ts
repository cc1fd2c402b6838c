import type { KeyValue, SchemaElement, SchemaTree } from "hyparquet";
import { getMaxDefinitionLevel, getMaxRepetitionLevel, getSchemaPath } from "hyparquet/src/schema.js";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writeColumn } from "hyparquet-writer/src/column.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { pathsToLeaves } from "../leaves.js";
import { toBare } from "../pages.js";
import { Entries } from "./entries.js";

type Options = Parameters<typeof writeColumn>[0];

/** Writes row groups from the entries of each leaf. The library's own loop would first need them as typed records. */
export class FileWriter {
  /** The entries of the next row group, by leaf. */
  readonly entries: readonly Entries[];
  private readonly writer = new ByteWriter();
  private readonly file: ParquetWriter;
  private readonly paths: SchemaTree[][];

  constructor(schema: SchemaElement[], kvMetadata: KeyValue[]) {
    this.file = new ParquetWriter({
      writer: this.writer,
      schema: schema.map(withOlderIntegers) as ParquetWriter["schema"],
      kvMetadata,
    });
    this.paths = pathsToLeaves(getSchemaPath(schema, []));
    this.entries = this.paths.map(noEntries);
  }

  /** Writes the entries, which make up so many rows. */
  writeGroup(rows: number): Uint8Array {
    const { file, entries } = this;
    const columns = this.paths.map((path, leaf) => this.writeChunk(path, entries[leaf]));
    const total = columns.reduce(
      (sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n),
      0n,
    );
    file.row_groups.push({ columns, num_rows: BigInt(rows), total_byte_size: total });
    file.num_rows += BigInt(rows);
    return this.drain();
  }

  finish(): Uint8Array {
    this.file.finish();
    return this.drain();
  }

  private writeChunk(path: SchemaTree[], entries: Entries) {
    const schemaPath = path.map(({ element }) => element);
    const leaf = schemaPath[schemaPath.length - 1];
    const column = {
      columnName: leaf.name,
      element: { ...toBare(leaf), repetition_type: "OPTIONAL" },
      schemaPath,
      codec: this.file.codec,
      compressors: this.file.compressors,
      pageSize: 1 << 20,
      // A dictionary would take −0 for 0.
      encoding: isFloat(leaf) ? "PLAIN" : undefined,
    } as Options["column"];
    const { chunk } = writeColumn({
      writer: this.writer,
      column,
      pageData: entries.take() as unknown as Options["pageData"],
    });
    if (chunk.meta_data && leaf.type) chunk.meta_data.type = leaf.type;
    return chunk;
  }

  private drain(): Uint8Array {
    const bytes = this.writer.getBytes().slice();
    this.writer.index = 0;
    return bytes;
  }
}

function noEntries(path: SchemaTree[]): Entries {
  return new Entries(
    isFloat(path[path.length - 1].element),
    getMaxDefinitionLevel(path),
    getMaxRepetitionLevel(path) > 0,
  );
}

function isFloat({ type }: SchemaElement): boolean {
  return type === "FLOAT" || type === "DOUBLE";
}

/** The library writes an integer's width in a form that Arrow refuses. The older notation says the same. */
function withOlderIntegers(element: SchemaElement): SchemaElement {
  const { logical_type: logical } = element;
  if (logical?.type !== "INTEGER") return element;
  const older = `${logical.isSigned ? "" : "U"}INT_${logical.bitWidth}` as SchemaElement["converted_type"];
  return { ...element, logical_type: undefined, converted_type: older };
}
