import { PrimlinkError } from "@primlink/core";

/** Bounds far above real use, so that a damaged or hostile file is refused before it fills the memory. */
export const LIMITS = {
  lineLength: 64_000_000,
  columns: 4_000_000,
  rows: 100_000_000,
  /** A `Map` holds no more than 2²⁴ keys. */
  itemsInEdgeList: 16_000_000,
  /** The longest typed array in Node 20. */
  values: 2 ** 32 - 1,
  jsonDepth: 64,
  /** Just under the longest string in V8. */
  textLength: 500_000_000,
  /** In a file that is one JSON object. A number takes 8 bytes and an empty object 64, so that counts as 8. */
  jsonValues: 64_000_000,
  /** Of a file that must be read in any order, but comes through a pipe. */
  gatheredBytes: 4e9,
  npyHeaderLength: 65_536,
  unpackedBytes: 64e9,
  /** Gzip reaches about 1000 on a run of one byte. It applies once `unpackedFreely` bytes are out. */
  unpackedRatio: 500,
  unpackedFreely: 128e6,
} as const;

/** The error for passing a limit. */
export function tooLarge(problem: string, limit: number, unit: string): PrimlinkError {
  return new PrimlinkError("TOO_LARGE", `${problem}: the limit is ${limit.toLocaleString("en")} ${unit}.`);
}

/** Throws if so many packed bytes may not unpack to so many. `what` and `remedy` are for the message. */
export function checkUnpacked(what: string, remedy: string, packed: number, unpacked: number): void {
  if (unpacked > LIMITS.unpackedBytes)
    throw tooLarge(`${what} unpacks to too much`, LIMITS.unpackedBytes, "bytes");
  if (unpacked > LIMITS.unpackedFreely && unpacked > LIMITS.unpackedRatio * packed)
    throw tooLarge(`${what} grows too much, so ${remedy}`, LIMITS.unpackedRatio, "times its size");
}

/** Throws if a table of this shape is too large. */
export function checkShape(rows: number, columns: number): void {
  if (rows > LIMITS.rows) throw tooLarge("There are too many rows", LIMITS.rows, "rows");
  if (columns > LIMITS.columns) throw tooLarge("There are too many columns", LIMITS.columns, "columns");
  if (rows * columns > LIMITS.values) throw tooLarge("There are too many values", LIMITS.values, "values");
}

/** The error for a line that has more cells than any table has columns. */
export function tooManyCells(): PrimlinkError {
  return tooLarge("A line has too many cells", LIMITS.columns, "columns");
}

/** Throws if a line has too many words, before a string is made of each. */
export function checkWords(line: string, separators = /[\s,;|]+/g): void {
  if (line.length <= LIMITS.columns) return;
  for (let words = 1; separators.test(line); words++) if (words >= LIMITS.columns) throw tooManyCells();
}
