import { closeSync, createReadStream, openSync, read } from "node:fs";
import { promisify } from "node:util";
import type { Companion } from "@primlink/analysis";
import { PrimlinkError } from "@primlink/core";
import type { ProgressDisplay } from "../terminal/progress.js";
import { fileError } from "../terminal/report.js";
import { nameOf, sizeOf } from "./files.js";

/** One read may ask the system for less than 2 GB. */
const LONGEST_READ = 1 << 30;

/** The files that one command reads, with a progress bar. */
export class Files {
  readonly #descriptors: number[] = [];

  constructor(private readonly progress: ProgressDisplay) {}

  /** A file, or standard input for "-". A plain file can be read in any order and again; a pipe only once, in turn. */
  open(path: string): Companion {
    const [name, size] = [nameOf(path), sizeOf(path)];
    let total = 0;
    const count = (bytes: Uint8Array) => {
      total += bytes.length;
      if (size && total <= size) this.progress.update("Reading", total / size);
      return bytes;
    };
    // Files that the system makes up as they are read, as under /proc, claim a size of 0.
    if (path === "-" || !size) return { name, size, source: chunksOf(path, count) };
    const fail = (error: unknown) => {
      throw fileError("read", name, error);
    };
    try {
      const descriptor = openSync(path, "r");
      this.#descriptors.push(descriptor);
      const readRange = (start: number, end: number) => readFully(descriptor, start, end).then(count, fail);
      return { name, size, source: { size, readRange } };
    } catch (error) {
      return fail(error);
    }
  }

  close(): void {
    for (const descriptor of this.#descriptors.splice(0)) closeSync(descriptor);
  }
}

async function readFully(descriptor: number, start: number, end: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(end - start);
  for (let filled = 0; filled < bytes.length; ) {
    const length = Math.min(bytes.length - filled, LONGEST_READ);
    const { bytesRead } = await promisify(read)(descriptor, bytes, filled, length, start + filled);
    if (bytesRead === 0)
      throw new PrimlinkError("CANNOT_READ", "The file became shorter while it was being read.");
    filled += bytesRead;
  }
  return bytes;
}

async function* chunksOf(path: string, count: (chunk: Uint8Array) => Uint8Array): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 }))
      yield count(chunk);
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}
