import { type ByteRanges, PrimlinkError, type ReadContext } from "@primlink/core";
import { type Header, parseHeader } from "./header.js";

/** The file form is a stream between "ARROW1" with two zeros, and a footer, its length and "ARROW1". */
const [OPENING, CLOSING] = [8, 10];
const CONTINUATION = -1;

/** One message of a stream: a header, and the body that follows it. */
export interface Message extends Header {
  readonly start: number;
  readonly end: number;
}

/** Every message of a file or a stream. Only their headers are read. */
export async function listMessages(
  file: ByteRanges,
  hasFooter: boolean,
  context: ReadContext,
): Promise<Message[]> {
  const view = async (start: number, length: number) => {
    if (!(start >= 0 && length >= 0 && start + length <= file.size)) throw cutShort();
    const { buffer, byteOffset } = await file.readRange(start, start + length);
    return new DataView(buffer, byteOffset, length);
  };
  const last = hasFooter ? findFooter(await view(file.size - CLOSING, CLOSING), file.size) : file.size;
  const messages: Message[] = [];
  for (let start = hasFooter ? OPENING : 0; start < last; ) {
    context.signal?.throwIfAborted();
    // Before 2019 a message began with its length alone.
    const first = (await view(start, 4)).getInt32(0, true);
    const prefix = first === CONTINUATION ? 8 : 4;
    const length = first === CONTINUATION ? (await view(start + 4, 4)).getInt32(0, true) : first;
    if (length === 0) {
      if (!hasFooter && start + prefix < last)
        context.warn("The Arrow stream is followed by more bytes, which were not read.");
      return messages;
    }
    const header = parseHeader(await view(start + prefix, length));
    const end = start + prefix + length + header.bodyLength;
    if (!(header.bodyLength >= 0 && header.rows >= 0 && end <= last)) throw cutShort();
    messages.push({ ...header, start, end });
    start = end;
  }
  if (!hasFooter) context.warn("The Arrow stream has no mark at its end, and may have been cut short.");
  return messages;
}

function findFooter(closing: DataView, size: number): number {
  if (new TextDecoder().decode(closing).slice(-6) !== "ARROW1") throw cutShort();
  return size - CLOSING - closing.getInt32(0, true);
}

function cutShort(): PrimlinkError {
  return new PrimlinkError(
    "BAD_FILE",
    "The Arrow file is damaged, or has been cut short. Copy or write it again.",
  );
}
