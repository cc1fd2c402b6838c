import { closeSync, createReadStream, openSync, read, unlinkSync, writeFileSync } from "node:fs";
import { open as openFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Companion } from "@primlink/analysis";
import { type ByteRanges, PrimlinkError } from "@primlink/core";
import type { ProgressDisplay } from "../terminal/progress.js";
import { fileError } from "../terminal/report.js";
import { nameOf, partsOf, sizeOf } from "./files.js";
import { stampOf, stat } from "./stat.js";

/** One read may ask the system for less than 2 GB. */
const LONGEST_READ = 1 << 30;

type Count = (bytes: Uint8Array) => Uint8Array;

/** The files that one command reads, with a progress bar. */
export class Files {
  readonly #descriptors: number[] = [];

  constructor(private readonly progress: ProgressDisplay) {}

  /** A file, a folder, or standard input for "-". A plain file can be read in any order and again; a pipe only once, in turn. */
  open(path: string, mustStay = false): Companion {
    const parts = partsOf(path);
    if (parts) return this.#openFolder(path, parts);
    const [name, size] = [nameOf(path), sizeOf(path)];
    const count = this.#counter(size);
    // Files that the system makes up as they are read, as under /proc, claim a size of 0.
    if (path === "-" || !size) return { name, size, source: chunksOf(path, count) };
    try {
      const descriptor = this.#hold(openSync(path, "r"));
      return {
        name,
        size,
        source: toRanges(descriptor, name, count, mustStay ? stampOf(descriptor) : undefined),
      };
    } catch (error) {
      throw fileError("read", name, error);
    }
  }

  /** The same for an input that is read twice. A file must not change meanwhile, and a pipe is first copied to one. */
  async keep(path: string): Promise<Companion> {
    const { source, name = path, size } = this.open(path, true);
    if (!(Symbol.asyncIterator in (source as object))) return { source, name, size };
    const spool = join(tmpdir(), `primlink-${crypto.randomUUID()}`);
    try {
      const descriptor = this.#hold(openSync(spool, "wx+", 0o600));
      // With no name, it is gone however the run ends.
      unlinkSync(spool);
      for await (const chunk of source as AsyncIterable<Uint8Array>) writeFileSync(descriptor, chunk);
      const ranges = toRanges(descriptor, name, (bytes) => bytes);
      return { name, size: ranges.size, source: ranges };
    } catch (error) {
      throw fileError("write", `a copy of ${name} in ${tmpdir()} (set TMPDIR for another place)`, error);
    }
  }

  close(): void {
    for (const descriptor of this.#descriptors.splice(0)) closeSync(descriptor);
  }

  /** A folder may have more parts than a process may have open, so each is opened for one read at a time. */
  #openFolder(name: string, paths: readonly string[]): Companion {
    const stored = paths.map((path) => ({
      path,
      size: sizeOf(join(name, path)) ?? 0,
      stamp: stampOf(join(name, path)),
    }));
    const size = stored.reduce((total, part) => total + part.size, 0);
    const count = this.#counter(size);
    const parts = stored.map(({ path, size, stamp }) => ({
      path,
      size,
      async readRange(start: number, end: number) {
        const file = join(name, path);
        const handle = await openFile(file).catch((error) => Promise.reject(fileError("read", file, error)));
        return toRanges(handle.fd, file, count, stamp)
          .readRange(start, end)
          .finally(() => handle.close());
      },
    }));
    return { name, size, source: { parts } };
  }

  #hold(descriptor: number): number {
    this.#descriptors.push(descriptor);
    return descriptor;
  }

  #counter(size: number | undefined): Count {
    let total = 0;
    return (bytes) => {
      total += bytes.length;
      if (size && total <= size) this.progress.update("Reading", total / size);
      return bytes;
    };
  }
}

/** If a `stamp` is given, the file must still have it after each read. */
function toRanges(descriptor: number, name: string, count: Count, stamp?: string): ByteRanges {
  const checkUnchanged = () => {
    if (stamp === undefined || stamp === stampOf(descriptor)) return;
    throw new PrimlinkError(
      "CHANGED_INPUT",
      `${name} has changed since it was first read. Run again when nothing is writing to it.`,
    );
  };
  const fail = (error: unknown) => Promise.reject(fileError("read", name, error));
  return {
    size: Number(stat(descriptor).size),
    readRange: (start, end) => readFully(descriptor, start, end).finally(checkUnchanged).then(count, fail),
  };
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

async function* chunksOf(path: string, count: Count): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 }))
      yield count(chunk);
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}
