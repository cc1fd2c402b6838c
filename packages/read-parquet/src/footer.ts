import { type ByteRanges, PrimlinkError, type ReadContext } from "@primlink/core";
import { type FileMetaData, parquetMetadata } from "hyparquet";

/** The footer is followed by its length and by four letters. */
const TRAILER = 8;
/** What a value takes in memory at least, however few bits a run of equal ones takes in the file. */
const BYTES_PER_VALUE = 4;

/** A file's footer, after holding all that it claims to the limits. */
export async function readFooter(
  file: ByteRanges,
  context: ReadContext,
  options?: { geoparquet: boolean },
): Promise<FileMetaData> {
  const trailer = await file.readRange(Math.max(0, file.size - TRAILER), file.size);
  const letters = String.fromCharCode(...trailer.subarray(4));
  if (letters === "PARE") throw encrypted();
  if (letters !== "PAR1") {
    const isParquet = String.fromCharCode(...(await file.readRange(0, Math.min(4, file.size)))) === "PAR1";
    const message = isParquet
      ? "The Parquet file has no footer, and may have been cut short. Copy or write it again."
      : "This is no Parquet file. Move it away, or begin its name with _ to have it passed over.";
    throw new PrimlinkError("BAD_FILE", message);
  }
  const length = new DataView(trailer.buffer, trailer.byteOffset).getUint32(0, true) + TRAILER;
  if (length > file.size) throw new Error("its footer claims to be longer than the file");
  const footer = parquetMetadata(
    new Uint8Array(await file.readRange(file.size - length, file.size)).buffer,
    options,
  );

  const chunks = footer.row_groups.flatMap(({ columns }) => columns);
  if (chunks.some((chunk) => chunk.crypto_metadata)) throw encrypted();
  if (chunks.some((chunk) => chunk.file_path)) {
    throw new PrimlinkError(
      "BAD_FILE",
      "The Parquet file only lists the parts of a dataset. Name their folder instead.",
    );
  }
  const total = (claim: "num_values" | "total_uncompressed_size") =>
    chunks.reduce((sum, { meta_data }) => sum + Math.abs(Number(meta_data?.[claim])), 0);
  const rows = countRows(footer);
  if (!(rows >= 0 && total("num_values") >= rows)) throw new Error("its footer claims more rows than values");
  context.checkShape(rows, Math.ceil(total("num_values") / Math.max(rows, 1)));
  context.checkUnpacked(
    file.size,
    Math.max(total("total_uncompressed_size"), BYTES_PER_VALUE * total("num_values")),
  );
  return footer;
}

/** The row groups are what is read, and some writers have left the file's own count at 0. */
export function countRows({ row_groups }: FileMetaData): number {
  return row_groups.reduce((count, group) => count + Number(group.num_rows), 0);
}

/** What a writer noted in the footer under a key. */
export function metadataAt({ key_value_metadata }: FileMetaData, wanted: string): string | undefined {
  return key_value_metadata?.find(({ key }) => key === wanted)?.value;
}

function encrypted(): PrimlinkError {
  return new PrimlinkError("BAD_FILE", "The Parquet file is encrypted. Write it again without encryption.");
}
