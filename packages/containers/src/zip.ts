import { type ByteRanges, PrimlinkError, type ReadContext } from "@primlink/core";
import {
  ERR_EOCDR_NOT_FOUND,
  type FileEntry,
  Reader,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";

/** A file in a zip archive. */
export interface Member {
  readonly name: string;
  /** Its length in bytes, once unpacked. */
  readonly size: number;
  /** Unpacks it, no faster than it is read. It fails if the bytes are not of that length, or not as they were packed. */
  readonly bytes: () => AsyncGenerator<Uint8Array>;
}

/** The files in an archive, after holding the whole to the limits on unpacking. */
export async function listMembers(file: ByteRanges, context: ReadContext): Promise<Member[]> {
  const archive = new ZipReader(new RangeReader(file), { useWebWorkers: false, checkSignature: true });
  const entries = (await archive.getEntries().catch(explain)).filter(
    (entry): entry is FileEntry => !entry.directory,
  );
  if (entries.some(({ encrypted }) => encrypted)) {
    throw new PrimlinkError("BAD_FILE", "The archive is encrypted. Save it again without a password.");
  }
  context.checkUnpacked(
    file.size,
    entries.reduce((total, entry) => total + entry.uncompressedSize, 0),
  );
  return entries.map((entry) => ({
    name: entry.filename,
    size: entry.uncompressedSize,
    bytes: () => unpack(entry, context),
  }));
}

function explain(cause: Error): never {
  if (cause.message !== ERR_EOCDR_NOT_FOUND) throw cause;
  const message =
    "The archive has no directory at its end, and may have been cut short. Copy or write it again.";
  throw new PrimlinkError("BAD_FILE", message, { cause });
}

class RangeReader extends Reader<ByteRanges> {
  constructor(private readonly file: ByteRanges) {
    super(file);
    this.size = file.size;
  }

  override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
    const within = (offset: number) => Math.max(0, Math.min(offset, this.size));
    // The library may hand the buffer on, and the file's own may be shared.
    return new Uint8Array(await this.file.readRange(within(start), within(start + length)));
  }
}

async function* unpack(entry: FileEntry, { signal }: ReadContext): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  // A failure before the first byte leaves the stream open.
  const failure = entry.getData(writable, { signal }).then(
    () => undefined,
    (cause: unknown) => {
      reader.cancel().catch(() => {});
      return { cause };
    },
  );
  let size = 0;
  try {
    for (
      let chunk = await reader.read();
      !chunk.done && size <= entry.uncompressedSize;
      chunk = await reader.read()
    ) {
      size += chunk.value.length;
      if (size <= entry.uncompressedSize) yield chunk.value;
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
  if (size !== entry.uncompressedSize && size > 0)
    throw new Error(`${entry.filename} is not of the length that it claims`);
  const failed = await failure;
  if (failed) throw failed.cause;
}
