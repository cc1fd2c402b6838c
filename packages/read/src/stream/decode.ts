import { PrimlinkError } from "@primlink/core";
import { badFile } from "../errors.js";
import { quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { warn } from "../remarks.js";
import { concatenate } from "./chunks.js";
import { peekBytes } from "./peek.js";

/** Decodes a chunk, or flushes at the end. A byte that makes no sense becomes U+FFFD and sets `isBad`. */
type Decoder = (chunk: Uint8Array, isLast: boolean) => { readonly text: string; readonly isBad: boolean };

/** The text of a file, without its byte-order mark and with every kind of line end as "\n". */
export async function* decode(bytes: AsyncIterable<Uint8Array>, context: Context): AsyncGenerator<string> {
  const { head, stream } = await peekBytes(bytes, 512);
  const encoding = context.encoding ?? markedEncoding(head);
  if (encoding === undefined) checkIsText(head);
  else if (encoding !== "utf-8") context.format.push(encoding.toUpperCase());
  const decoder = encoding === undefined ? utf8OrWindows1252(context) : strictly(encoding);

  let line = 1;
  let endedInReturn = false;
  const convert = (chunk: Uint8Array, isLast: boolean) => {
    const { text: raw, isBad } = decoder(chunk, isLast);
    let text = endedInReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
    if (raw !== "") endedInReturn = raw.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    const end = isBad ? text.indexOf("\ufffd") : text.length;
    for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) line++;
    if (!isBad) return text;
    const near = quote(
      text.slice(Math.max(text.lastIndexOf("\n", end) + 1, end - 20), end + 10).split("\n")[0],
    );
    const advice =
      "Save the file as UTF-8, or name its encoding with `encoding`, such as windows-1252, gbk or shift_jis.";
    throw new PrimlinkError(
      "BAD_ENCODING",
      `Line ${line} is not valid ${(encoding ?? "utf-8").toUpperCase()}, near ${near}. ${advice}`,
    );
  };
  for await (const chunk of stream) yield convert(chunk, false);
  yield convert(new Uint8Array(), true);
}

/** What a byte-order mark says, or the zero in every other byte of UTF-16 that has none. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeros = (parity: number) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) < head.length / 32) return "utf-16le";
  if (zeros(0) > head.length / 4 && zeros(1) < head.length / 32) return "utf-16be";
  return undefined;
}

function checkIsText(head: Uint8Array): void {
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 2 && controls > head.length / 32) {
    throw badFile("This is binary data, in no format that can be read. Save it as CSV, JSON or .npy.");
  }
}

function strictly(encoding: string): Decoder {
  const [strict, lenient] = [true, false].map((fatal) => new TextDecoder(encoding, { fatal }));
  return (chunk, isLast) => {
    const text = lenient.decode(chunk, { stream: !isLast });
    try {
      strict.decode(chunk, { stream: !isLast });
      return { text, isBad: false };
    } catch {
      return { text, isBad: true };
    }
  };
}

/** A file is ASCII until its first other byte, which decides. One that shows signs of both is refused. */
function utf8OrWindows1252(context: Context): Decoder {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  let found: "utf-8" | "windows-1252" | undefined;
  let held: Uint8Array = new Uint8Array();
  return (chunk, isLast) => {
    const all = held.length > 0 ? concatenate([held, chunk]) : chunk;
    const bytes = isLast ? all : all.subarray(0, endOfWholeCharacters(all));
    held = all.slice(bytes.length);
    const text = utf8.decode(bytes);
    if (!text.includes("\ufffd") || !strictly("utf-8")(bytes, true).isBad) {
      if (text.length === bytes.length) return { text, isBad: false };
      if (found === "windows-1252") return { text: text.replace(/\P{ASCII}/u, "\ufffd"), isBad: true };
      found = "utf-8";
      return { text, isBad: false };
    }
    // Western text has its accents few at a time. A longer run is Cyrillic, Greek or East Asian.
    if (found === "utf-8" || /[^\p{ASCII}\ufffd]|\ufffd{4}/u.test(text)) return { text, isBad: true };
    // Unless it streams, Node 20 decodes this code page as Latin-1, which has no € and no curly quotes.
    const western = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    if (found === undefined) {
      const word = quote(/\w{0,20}\P{ASCII}[\p{L}\d]{0,20}/u.exec(western)?.[0] ?? "");
      context.format.push("Windows-1252");
      warn(
        context,
        "GUESSED_ENCODING",
        `The text is not UTF-8, so it was read as Windows-1252. If ${word} is wrong, pass \`encoding\`.`,
      );
    }
    found = "windows-1252";
    return { text: western, isBad: false };
  };
}

/** Where to cut so that no UTF-8 sequence is split: before a lead byte among the last three. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}
