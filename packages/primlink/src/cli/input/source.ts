import { createReadStream } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { PrimlinkError } from "@primlink/core";
import type { Source } from "@primlink/read";
import { ProgressDisplay } from "../terminal/progress.js";
import { fileError } from "../terminal/report.js";
import { nameOf, sizeOf } from "./files.js";

/** One read may ask the system for less than 2 GB. */
const LONGEST_READ = 1 << 30;

/** Opens a file for a reader, with a progress bar. A plain file can be read in any order; a pipe only in turn. */
export async function withSource<Result>(
  path: string,
  quiet: boolean | undefined,
  use: (
    source: Source,
    file: { readonly name: string; readonly size: number | undefined },
  ) => Promise<Result>,
): Promise<Result> {
  const file = { name: nameOf(path), size: sizeOf(path) };
  const progress = new ProgressDisplay(quiet);
  const fail = (error: unknown) => Promise.reject(fileError("read", file.name, error));
  let total = 0;
  const count = (bytes: Uint8Array) => {
    total += bytes.length;
    if (file.size) progress.update("Reading", total / file.size);
    return bytes;
  };
  // Files that the system makes up as they are read, as under /proc, claim a size of 0.
  const handle = path !== "-" && file.size ? await open(path).catch(fail) : undefined;
  const source = handle
    ? {
        size: file.size ?? 0,
        readRange: (start: number, end: number) => readRange(handle, start, end).then(count, fail),
      }
    : chunksOf(path, count);
  try {
    return await use(source, file);
  } finally {
    progress.clear();
    await handle?.close();
  }
}

async function readRange(handle: FileHandle, start: number, end: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(end - start);
  for (let filled = 0; filled < bytes.length; ) {
    const { bytesRead } = await handle.read(
      bytes,
      filled,
      Math.min(bytes.length - filled, LONGEST_READ),
      start + filled,
    );
    if (bytesRead === 0)
      throw new PrimlinkError("CANNOT_READ", "The file became shorter while it was being read.");
    filled += bytesRead;
  }
  return bytes;
}

/** The bytes of a file, or of standard input for "-". */
export async function* chunksOf(
  path: string,
  onChunk?: (chunk: Uint8Array) => void,
): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 })) {
      onChunk?.(chunk);
      yield chunk;
    }
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}
