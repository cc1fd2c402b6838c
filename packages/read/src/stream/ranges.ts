import type { ByteRanges } from "@primlink/core";
import { badFile } from "../errors.js";
import { GrowingArray } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import type { FileSource } from "../options.js";
import { toBytes } from "./chunks.js";

/** A source's bytes in any order; undefined for a stream. */
export function rangesOf(source: FileSource): ByteRanges | undefined {
  if (typeof source === "string" || "byteLength" in source) return inMemory(toBytes(source));
  if ("readRange" in source) return source;
  if (!("slice" in source)) return undefined;
  return {
    size: source.size,
    readRange: async (start, end) => new Uint8Array(await source.slice(start, end).arrayBuffer()),
  };
}

/** The same for a stream, which has to be held in memory. */
export async function gatherRanges(chunks: AsyncIterable<Uint8Array>, size = 0): Promise<ByteRanges> {
  const bytes = new GrowingArray(Uint8Array, size);
  for await (const chunk of chunks) {
    if (bytes.length + chunk.length > LIMITS.gatheredBytes)
      throw tooLarge(
        "This format needs a plain file, not a pipe or gzip, once it is so long",
        LIMITS.gatheredBytes,
        "bytes",
      );
    const start = bytes.extend(chunk.length);
    bytes.data.set(chunk, start);
  }
  return inMemory(bytes.finish());
}

/** Refuses a range that a damaged file places outside itself, and stops once the reading is cancelled. */
export function guarded(file: ByteRanges, signal: AbortSignal | undefined): ByteRanges {
  const { size } = file;
  const readRange = async (start: number, end: number) => {
    signal?.throwIfAborted();
    if (start >= 0 && start <= end && start <= size) return file.readRange(start, Math.min(end, size));
    throw badFile(
      `The file points at byte ${start} of its ${size}, so it is damaged or cut short. Copy or save it again.`,
    );
  };
  return { size, readRange };
}

function inMemory(bytes: Uint8Array): ByteRanges {
  return { size: bytes.length, readRange: async (start, end) => bytes.subarray(start, end) };
}
