import { PrimlinkError } from "@primlink/core";

/** Bounds far above real use, so that a damaged or hostile file is refused before it fills the memory. */
export const LIMITS = {
  lineLength: 64_000_000,
  linesInCell: 1000,
  columns: 4_000_000,
  rows: 100_000_000,
  /** A `Map` holds no more than 2²⁴ keys. */
  itemsInEdgeList: 16_000_000,
  /** The longest typed array in Node 20. */
  values: 2 ** 32 - 1,
  jsonDepth: 64,
  jsonValueLength: 256_000_000,
  /** Just under the longest string in V8. */
  treeLength: 500_000_000,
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
