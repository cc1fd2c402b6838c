import { badFile } from "../errors.js";
import { checkUnpacked } from "../limits.js";
import { concatenate } from "./chunks.js";
import { peekBytes } from "./peek.js";

/** How many bytes tell a file's format. */
const HEAD_LENGTH = 4096;

/** The bytes of a file, out of their gzip if they were in one. */
export interface Unpacked {
  readonly head: Uint8Array;
  readonly bytes: AsyncIterable<Uint8Array>;
  readonly isGzip: boolean;
}

/** A browser fails on a second member just as it does on damage. */
const BAD_GZIP =
  "The gzip data is damaged or cut short, so copy or download the file again. In a browser, it may instead be in several parts, as bgzip writes it: unpack it first.";

/** How each block of bgzip's begins, and the empty block with which it ends a file (SAM specification, 4.1). */
const BGZIP_START = /^1f8b0804.{12}060042430200/;
const BGZIP_END = /^1f8b0804.{12}0600424302001b0003000{16}$/;
const BGZIP_END_LENGTH = 28;

/** Takes a file out of its gzip, whatever its name. */
export async function unpack(chunks: AsyncIterable<Uint8Array>): Promise<Unpacked> {
  const outer = await peekBytes(chunks, HEAD_LENGTH);
  const signature = signatureOf(outer.head);
  if (!signature.startsWith("1f8b")) return { head: outer.head, bytes: outer.stream, isGzip: false };
  const packed = BGZIP_START.test(signature) ? toEndOfBgzip(outer.stream) : outer.stream;
  const inner = await peekBytes(gunzip(packed), HEAD_LENGTH);
  return { head: inner.head, bytes: inner.stream, isGzip: true };
}

/** The first few bytes, in hexadecimal. */
export function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 32), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Each block is a whole gzip member, so only the missing last one shows a cut between two. */
async function* toEndOfBgzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let tail: Uint8Array = new Uint8Array();
  for await (const chunk of packed) {
    tail = concatenate([tail, chunk.subarray(-BGZIP_END_LENGTH)]).subarray(-BGZIP_END_LENGTH);
    yield chunk;
  }
  if (BGZIP_END.test(signatureOf(tail))) return;
  throw badFile(
    "The bgzip file lacks its closing block, so it is cut short. Copy or download it again; if it is known to be whole, unpack it first.",
  );
}

async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let packedBytes = 0;
  let sourceFailure: { readonly error: unknown } | undefined;
  // Each write is awaited, because Node's pipeThrough would read thousands of chunks ahead.
  const feed = async () => {
    try {
      for await (const chunk of packed) {
        packedBytes += chunk.length;
        const isTaken = await writer.write(chunk as Uint8Array<ArrayBuffer>).then(
          () => true,
          () => false,
        );
        if (!isTaken) return;
      }
    } catch (error) {
      sourceFailure = { error };
    }
    await (sourceFailure ? writer.abort() : writer.close());
  };
  feed().catch(() => {}); // The reader meets the same failure.
  const pull = () =>
    reader.read().catch((cause) => {
      if (sourceFailure) throw sourceFailure.error;
      throw badFile(BAD_GZIP, cause);
    });

  let unpackedBytes = 0;
  for (let next = await pull(); !next.done; next = await pull()) {
    unpackedBytes += next.value.length;
    checkUnpacked("The gzip data", "unpack it first", packedBytes, unpackedBytes);
    yield next.value;
  }
  if (sourceFailure) throw sourceFailure.error;
}
