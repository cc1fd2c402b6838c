import { PrimlinkError } from "@primlink/core";
import { quote } from "../phrases.js";

/** Turns bytes into text in which line ends, quotes and delimiters can be found, and back into the very same bytes. */
export interface Transcoder {
  readonly decode: (bytes: Uint8Array) => string;
  readonly encode: (text: string) => string | Uint8Array;
  /** Returns text that is to be added, if it can be written in this encoding. */
  readonly admit: (text: string) => string;
}

export function toTranscoder(encoding: string): Transcoder {
  if (!encoding.startsWith("utf-")) return byteForByte(encoding);
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return {
    decode: (bytes) => decoder.decode(bytes, { stream: true }),
    encode: (text) => (encoding === "utf-8" ? text : toUtf16(text, encoding === "utf-16le")),
    admit: (text) => text,
  };
}

function toUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Runtimes cannot encode the older encodings, but all of them agree with ASCII, so each byte can stand for itself. */
function byteForByte(encoding: string): Transcoder {
  const stranger = encoding === "windows-1252" ? /[^\p{ASCII}\xa0-\xff]/u : /\P{ASCII}/u;
  return {
    decode: (bytes) => new TextDecoder("utf-16le").decode(Uint16Array.from(bytes)),
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      return bytes;
    },
    admit(text) {
      if (!stranger.test(text)) return text;
      const message = `${quote(text)} cannot be added to rows in ${encoding}. Save the file as UTF-8.`;
      throw new PrimlinkError("BAD_ENCODING", message);
    },
  };
}
