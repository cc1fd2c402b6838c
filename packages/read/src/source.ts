import type { ByteRanges, FilePart, Matrix } from "@primlink/core";

/** The files of a folder that is one table, such as a Parquet dataset, in the order of their rows. */
export interface Folder {
  readonly parts: readonly FilePart[];
}

/** The contents of a file, plain or gzipped. A string is the text itself, never a path. */
export type FileSource =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ByteRanges
  | Folder
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** A file, or what one might hold: an array of records, rows, strings or numbers, or a matrix. */
export type Source = FileSource | readonly unknown[] | Matrix;

export function isFolder(source: Source): source is Folder {
  return Array.isArray((source as Folder | undefined)?.parts);
}
