import { type ArrowHeader, parseFooter, parseHeader } from "@primlink/containers/arrow";
import { type ByteRanges, PrimlinkError, type ReadContext } from "@primlink/core";

/** A file ends in the length of its footer, and "ARROW1". */
const CLOSING = 10;
const CONTINUATION = -1;

/** A header, and where it lies with the body that follows it. */
export interface Message extends ArrowHeader {
  readonly start: number;
  readonly end: number;
}

/** The schema's message, and the others in the order in which to read them. Only their headers have been read. */
interface Listing {
  readonly schema: Uint8Array;
  readonly messages: Message[];
}

/** A file goes by its footer. Most have a whole stream before that, but not those of Polars. */
export async function listFile(file: ByteRanges, { signal }: ReadContext): Promise<Listing> {
  const closing = await view(file, file.size - CLOSING, CLOSING);
  if (new TextDecoder().decode(closing).slice(-6) !== "ARROW1") throw cutShort();
  const length = closing.getInt32(0, true);
  const { schema, starts } = parseFooter(await view(file, file.size - CLOSING - length, length));
  const messages: Message[] = [];
  for (const start of starts) {
    signal?.throwIfAborted();
    const message = await readMessage(file, start);
    if (typeof message === "number" || message.kind === "schema") throw cutShort();
    messages.push(message);
  }
  // Blocks that overlap would let a small file pass for an endless one.
  if (messages.reduce((total, { start, end }) => total + end - start, 0) > file.size) throw cutShort();
  return { schema, messages };
}

/** A stream is one message after another, up to a mark. */
export async function listStream(file: ByteRanges, { signal, warn }: ReadContext): Promise<Listing> {
  const messages: Message[] = [];
  let mark: number | undefined;
  for (let start = 0; start < file.size && mark === undefined; start = messages.at(-1)?.end ?? 0) {
    signal?.throwIfAborted();
    const message = await readMessage(file, start);
    if (typeof message === "number") mark = message;
    else messages.push(message);
  }
  if (mark === undefined) warn("The Arrow stream has no mark at its end, and may have been cut short.");
  else if (mark < file.size) warn("The Arrow stream is followed by more bytes, which were not read.");
  const first = messages.shift();
  if (first?.kind !== "schema") throw new Error("it does not begin with a schema");
  return { schema: await fetchMessage(file, first), messages };
}

export async function fetchMessage(file: ByteRanges, { start, end }: Message): Promise<Uint8Array> {
  const bytes = await file.readRange(start, end);
  // Values are read in place, which needs them aligned.
  return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
}

/** The message at `start`; or, if that is the mark that ends a stream, where the mark ends. */
async function readMessage(file: ByteRanges, start: number): Promise<Message | number> {
  // Before 2019 a message began with its length alone.
  const first = (await view(file, start, 4)).getInt32(0, true);
  const prefix = first === CONTINUATION ? 8 : 4;
  const length = first === CONTINUATION ? (await view(file, start + 4, 4)).getInt32(0, true) : first;
  if (length === 0) return start + prefix;
  const header = parseHeader(await view(file, start + prefix, length));
  const end = start + prefix + length + header.bodyLength;
  if (!(header.bodyLength >= 0 && header.rows >= 0 && end <= file.size)) throw cutShort();
  return { ...header, start, end };
}

async function view(file: ByteRanges, start: number, length: number): Promise<DataView> {
  if (!(start >= 0 && length >= 0 && start + length <= file.size)) throw cutShort();
  const { buffer, byteOffset } = await file.readRange(start, start + length);
  return new DataView(buffer, byteOffset, length);
}

function cutShort(): PrimlinkError {
  return new PrimlinkError(
    "BAD_FILE",
    "The Arrow file is damaged, or has been cut short. Copy or write it again.",
  );
}
