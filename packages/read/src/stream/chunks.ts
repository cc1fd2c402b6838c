import type { ByteRanges } from "@primlink/core";
import { badOption } from "../errors.js";
import { type FileSource, isFolder } from "../source.js";

/** Small enough that all that is made from one chunk dies young, which costs the collector least. */
const CHUNK_LENGTH = 1 << 16;
const RANGE_LENGTH = 1 << 20;
const MILLISECONDS_BETWEEN_PAUSES = 50;

/**
 * Makes a function to call between pieces of work, which throws once the signal is aborted. Work on bytes
 * that are already in memory would never let the event loop turn, and so never be cancelled.
 */
export function pacer(signal: AbortSignal | undefined): () => Promise<void> {
  let due = Date.now() + MILLISECONDS_BETWEEN_PAUSES;
  return async () => {
    if (signal && Date.now() >= due) {
      await new Promise((resolve) => setTimeout(resolve));
      due = Date.now() + MILLISECONDS_BETWEEN_PAUSES;
    }
    signal?.throwIfAborted();
  };
}

/** The bytes of any source, in short chunks. Closing this generator closes the source. */
export async function* toChunks(source: FileSource, signal?: AbortSignal): AsyncGenerator<Uint8Array, void> {
  const pieces = open(source);
  const pace = pacer(signal);
  try {
    for (let next = await pull(pieces, signal); !next.done; next = await pull(pieces, signal)) {
      const bytes = toBytes(next.value);
      for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
        await pace();
        yield bytes.subarray(at, at + CHUNK_LENGTH);
      }
    }
  } finally {
    // Not awaited: a source that is waiting for input may never answer.
    Promise.resolve(pieces.return?.()).catch(() => {});
  }
}

/** The length of a source in bytes, where it says. For a string this is a lower bound. */
export function sizeOf(source: FileSource): number | undefined {
  if (typeof source === "string") return source.length;
  if (isFolder(source)) return source.parts.reduce((total, { size }) => total + size, 0);
  return (source as Uint8Array)?.byteLength ?? (source as Blob)?.size;
}

/** Joins chunks into one. */
export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

type Pieces = Iterator<unknown> | AsyncIterator<unknown>;

function open(source: FileSource): Pieces {
  if (typeof source !== "object" || source === null || "byteLength" in source) return [source].values();
  if (isFolder(source)) throw badOption("This must be one file, not a folder.");
  if ("readRange" in source) return inOrder(source);
  if (Symbol.asyncIterator in source && !("getReader" in source)) return source[Symbol.asyncIterator]();
  const stream = "stream" in source ? source.stream() : source;
  if (!("getReader" in stream)) return [source].values();
  // Not every browser can iterate over a stream.
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}

/** The next range is asked for while the last is being worked on. */
async function* inOrder(file: ByteRanges): AsyncGenerator<Uint8Array> {
  const rangeFrom = (start: number) => {
    if (start >= file.size) return undefined;
    const range = Promise.resolve(file.readRange(start, Math.min(start + RANGE_LENGTH, file.size)));
    range.catch(() => {}); // Its failure is met when its turn comes, if that does.
    return range;
  };
  for (let start = 0, next = rangeFrom(0); next; start += RANGE_LENGTH) {
    const bytes = await next;
    next = rangeFrom(start + RANGE_LENGTH);
    yield bytes;
  }
}

function pull(pieces: Pieces, signal: AbortSignal | undefined): Promise<IteratorResult<unknown>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    Promise.resolve(pieces.next())
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** A piece of a source as bytes. */
export function toBytes(piece: unknown): Uint8Array {
  if (typeof piece === "string") return new TextEncoder().encode(piece);
  if (ArrayBuffer.isView(piece)) return new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
  if (typeof (piece as ArrayBuffer)?.byteLength === "number") return new Uint8Array(piece as ArrayBuffer);
  throw badOption("The source must be text, bytes, a Blob, a stream of bytes, or an array.");
}
