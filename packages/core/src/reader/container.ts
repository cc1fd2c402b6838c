import type { Sheet } from "./cell.js";
import type { Question } from "./question.js";

/** Bytes that can be read in any order. */
export interface ByteRanges {
  readonly size: number;
  /** The bytes from `start` up to `end`. They may be shared, so they must not be changed. */
  readonly readRange: (start: number, end: number) => Promise<Uint8Array>;
}

/** A file in a folder that is one table. */
export interface FilePart extends ByteRanges {
  /** Its path within the folder, with slashes. */
  readonly path: string;
}

/** A file, out of its gzip if it was in one. Call just one of its functions, once. */
export interface InputFile {
  readonly name: string | undefined;
  /** The first 4,096 bytes, or all if there are fewer. */
  readonly head: Uint8Array;
  /** The bytes from first to last. */
  readonly bytes: () => AsyncIterable<Uint8Array>;
  /** The lines of a text in any encoding, in batches. */
  readonly lines: () => AsyncIterable<readonly string[]>;
  /** The bytes in any order. A file or a Blob stays where it is; a pipe is first gathered in memory. */
  readonly ranges: () => Promise<ByteRanges>;
}

/** What a reader is given besides the file. */
export interface ReadContext {
  readonly signal: AbortSignal | undefined;
  /** The sheet or array that the user named, if any. */
  readonly sheet: string | undefined;
  /** Set when the rows are read to be written out, so that no cell may be shortened or joined to another. */
  readonly isVerbatim?: boolean;
  /** Of the sheets or arrays that hold data: the one that the user named, or the only one. Else it throws a question. */
  readonly chooseSheet: (names: readonly string[], noun?: string) => string;
  /** The error to throw where only the user can say how to go on. */
  readonly ask: (question: Question) => Error;
  /** Tells the user something that does not stop the reading. */
  readonly warn: (message: string) => void;
  /** Throws TOO_LARGE if so many packed bytes may not unpack to so many. Call it with claims, and with running totals. */
  readonly checkUnpacked: (packed: number, unpacked: number) => void;
  /** Throws TOO_LARGE if there are too many rows, columns or values. Call it before making room for what a file claims. */
  readonly checkShape: (rows: number, columns: number) => void;
}

/** Turns the bytes of one format into rows of typed cells, which every interpretation can then read. */
export interface Container {
  /** Whether a file is in this format, by its first 4,096 bytes. It is asked of every file, so it loads nothing. */
  readonly recognizes: (head: Uint8Array, name: string | undefined) => boolean;
  /** Import a heavy library in here. Whatever else than a `PrimlinkError` it throws is reported as a damaged file. */
  readonly open: (file: InputFile, context: ReadContext) => Promise<Sheet> | Sheet;
  /** Opens the files of a folder as one table. It is asked if it recognizes the first. */
  readonly openParts?: (parts: readonly FilePart[], context: ReadContext) => Promise<Sheet> | Sheet;
}
