import { once } from "node:events";
import { createWriteStream, renameSync, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import type { Chunks } from "@primlink/core";
import { printable } from "../../text/printable.js";
import { hearSignals, interruptible } from "../terminal/interrupt.js";
import { fileError, usageError } from "../terminal/report.js";
import type { Destination } from "./destination.js";
import { type File, openDraft } from "./drafts.js";

/** Some text or bytes, made as it is written, and where it goes. */
export interface Output {
  readonly destination: Destination;
  readonly chunks: Chunks;
}

type Chunk = string | Uint8Array;

/** Writes each file as a draft beside it, and renames the drafts only when every output is whole. */
export function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const drafts = new Map<File, string>();
  const discardDrafts = () => {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
  };
  const writeAll = async () => {
    for (const { destination, chunks } of outputs) {
      await attempt(destination, () => send(paced(chunks), destination, drafts));
    }
    await hearSignals();
    for (const [file, draft] of drafts) await attempt(file, async () => renameSync(draft, file.path));
  };
  return interruptible(async (signal) => {
    // A crash in a plugin's timer would not wait for the `finally`.
    process.on("exit", discardDrafts);
    try {
      // Ctrl-C must not wait for a pipe that nobody reads.
      await Promise.race([writeAll(), once(signal, "abort")]);
    } finally {
      discardDrafts();
      process.off("exit", discardDrafts);
    }
  });
}

/** Prints text that is not asked for with --output. */
export function print(lines: Iterable<string>): Promise<void> {
  const destination = { name: "standard output", kind: "standard", stream: process.stdout } as const;
  return writeOutputs([{ destination, chunks: [[...lines].join("")] }]);
}

async function attempt({ name }: Destination, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (error) {
    // A reader such as `head` has all that it wants, which is no failure.
    if ((error as NodeJS.ErrnoException)?.code !== "EPIPE") throw fileError("write", name, error);
  }
}

/** Lets the event loop turn between chunks, so that Ctrl-C is heard. */
async function* paced(chunks: Chunks): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    await setImmediate();
    yield chunk;
  }
}

async function send(chunks: AsyncIterable<Chunk>, to: Destination, drafts: Map<File, string>): Promise<void> {
  if (to.kind === "standard") return sendToStandard(chunks, to.stream);
  const gzip = /\.gz$/i.test(to.name) ? (await import("node:zlib")).createGzip() : undefined;
  const sink =
    to.kind === "file"
      ? createWriteStream("", { fd: openDraft(to, (draft) => drafts.set(to, draft)), flush: true })
      : createWriteStream(to.path, { flags: "a" });
  await (gzip ? pipeline(chunks, gzip, sink) : pipeline(chunks, sink));
}

async function sendToStandard(chunks: AsyncIterable<Chunk>, stream: NodeJS.WriteStream): Promise<void> {
  for await (const chunk of chunks) {
    if (stream.isTTY && typeof chunk !== "string" && String.fromCharCode(...chunk.subarray(0, 4)) === "PAR1")
      throw usageError("Parquet is not for a terminal. Give -o FILE, or -O as=csv or -O as=jsonl.");
    await new Promise<void>((resolve, reject) => {
      stream.write(stream.isTTY ? printable(Buffer.from(chunk).toString(), "\t\n") : chunk, (error) =>
        error ? reject(error) : resolve(),
      );
    });
  }
}
