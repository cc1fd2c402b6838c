import { GrowingArray } from "../growing-array.js";

/** What a sequence may hold. The bases come first, so that they get the codes 1 to 4. */
export const SYMBOLS = "ACGTBDEFHIJKLMNOPQRSUVWXYZ-.?*~";

/** The code of a character that is no symbol. No other has this bit. */
const STRAY = 0x80;
/** That bit in each of four codes. */
const ANY_STRAY = 0x80808080 | 0;

/** Spaces and tabs, and the Ctrl-Z with which old Windows programs end a file. */
export function isBlank(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13) || byte === 26;
}

/** Gives a text as one byte for each of its units, in a buffer that is used again. Beyond ASCII nothing is a symbol. */
export function asciiEncoder(): (text: string) => DataView {
  const encoder = new TextEncoder();
  let bytes = new Uint8Array();
  return (text) => {
    if (bytes.length < text.length) bytes = new Uint8Array(text.length);
    const { read, written } = encoder.encodeInto(text, bytes);
    if (read !== text.length || written !== read) {
      encoder.encodeInto(
        text.replace(/[\u0080-\uffff]/g, (unit) => (unit.trim() ? "\x7f" : " ")),
        bytes,
      );
    }
    return new DataView(bytes.buffer);
  };
}

/** The codes of one record, gathered piece by piece. With `onlyBases`, any symbol but A, C, G and T has the code 0. */
export class Sequence {
  private readonly codes = new GrowingArray(Uint8Array);
  private target = new DataView(this.codes.data.buffer);
  /** The codes of two characters at once, a byte each. */
  private readonly codesOfPair: Uint16Array;

  constructor(onlyBases: boolean) {
    const codeOf = new Uint8Array(256).fill(STRAY);
    for (const [index, symbol] of [...SYMBOLS].entries()) {
      const code = onlyBases && index >= 4 ? 0 : index + 1;
      for (const form of [symbol, symbol.toLowerCase()]) codeOf[form.charCodeAt(0)] = code;
    }
    this.codesOfPair = new Uint16Array(1 << 16).map(
      (_, pair) => codeOf[pair & 0xff] | (codeOf[pair >> 8] << 8),
    );
  }

  /** Appends the codes of some characters. Returns the index of one that has none and is not blank, or −1. */
  append(bytes: DataView, start: number, end: number): number {
    const { codes, codesOfPair } = this;
    let to = codes.extend(end - start);
    if (this.target.byteLength !== codes.data.length) this.target = new DataView(codes.data.buffer);
    const { target } = this;
    for (let at = start; at < end; at++) {
      // Most of a large file's time is spent here, and four characters take little longer than one.
      for (; at + 4 < end; at += 4, to += 4) {
        const four = bytes.getInt32(at, true);
        const coded = codesOfPair[four & 0xffff] | (codesOfPair[four >>> 16] << 16);
        if (coded & ANY_STRAY) break;
        target.setInt32(to, coded, true);
      }
      const code = codesOfPair[bytes.getUint8(at)] & 0xff;
      if (code !== STRAY) target.setUint8(to++, code);
      else if (!isBlank(bytes.getUint8(at))) return at;
    }
    codes.length = to;
    return -1;
  }

  /** The codes so far. The next record is written over them. */
  finish(): Uint8Array {
    const { data, length } = this.codes;
    this.codes.length = 0;
    return data.subarray(0, length);
  }
}
