import { badFile } from "../errors.js";
import { LIMITS, tooLarge } from "../limits.js";
import { peekBytes } from "./peek.js";

/** The bytes of a file, out of their gzip if they were in one. */
export interface Unpacked {
  readonly bytes: AsyncIterable<Uint8Array>;
  readonly isGzip: boolean;
  readonly isNpy: boolean;
}

/** Files that people try, by their first bytes in hexadecimal, and what to do instead. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [/^504b0304/, "a zip archive (.zip, .xlsx, .ods or .npz). Unpack it, or save the sheet as CSV"],
  [/^d0cf11e0/, "an Excel workbook. Save the sheet as CSV"],
  [/^5041523115/, "a Parquet file. Save it as CSV or .npy"],
  [/^4152524f573100/, "an Arrow file. Save it as CSV or .npy"],
  [/^89484446/, "an HDF5 file. Save the array as .npy"],
  [/^(52445[8a]3.0a)?580a0000/, "saved R data. Write it with write.csv"],
  [/^800[2-5]/, "a Python pickle. Save it as CSV or .npy"],
  [/^(425a683.314159|fd377a58|28b52ffd)/, "packed with bzip2, xz or zstd. Unpack it, or use gzip"],
  [/^1f8b/, "gzipped twice. Unpack it once"],
  [/^(fffe0000|0000feff)/, "UTF-32 text. Save it as UTF-8"],
];

/** A browser fails on a second member just as it does on damage. */
const BAD_GZIP =
  "The gzip data is damaged or cut short, so copy or download the file again. In a browser, it may instead be in several parts, as bgzip writes it: unpack it first.";

/** Tells a file's container by its first bytes, whatever its name. */
export async function unpack(chunks: AsyncIterable<Uint8Array>): Promise<Unpacked> {
  const outer = await peekBytes(chunks, 16);
  const isGzip = toHex(outer.head).startsWith("1f8b");
  const inner = isGzip ? await peekBytes(gunzip(outer.stream), 16) : outer;
  const signature = toHex(inner.head);
  const unreadable = UNREADABLE.find(([pattern]) => pattern.test(signature));
  if (unreadable) throw badFile(`This is ${unreadable[1]}.`);
  return { bytes: inner.stream, isGzip, isNpy: signature.startsWith("934e554d5059") };
}

function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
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
    checkGrowth(packedBytes, unpackedBytes);
    yield next.value;
  }
  if (sourceFailure) throw sourceFailure.error;
}

function checkGrowth(packed: number, unpacked: number): void {
  if (unpacked > LIMITS.unpackedBytes)
    throw tooLarge("The gzip data unpacks to too much", LIMITS.unpackedBytes, "bytes");
  if (unpacked > LIMITS.unpackedFreely && unpacked > LIMITS.unpackedRatio * packed) {
    throw tooLarge(
      "The gzip data grows too much, so unpack it first",
      LIMITS.unpackedRatio,
      "times its size",
    );
  }
}
