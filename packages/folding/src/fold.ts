import { BARE, IGNORED, keptOf, lookUp, MARK, roleOf, SEPARATOR, UNSPACED } from "./characters.js";

const SPACE = 0x20;
const SIGMA = 0x3c3;
const FINAL_SIGMA = 0x3c2;
const NOT_ASCII = -1;
const POINTS_PER_CALL = 8192;

/** Digits count too. */
export function isAsciiLetter(code: number): boolean {
  return /[A-Za-z0-9]/.test(String.fromCharCode(code));
}

function asciiTable(): Uint8Array {
  // The bit of a space is also the one that makes a capital small, and digits have it already.
  return Uint8Array.from({ length: 128 }, (_, code) => (isAsciiLetter(code) ? code | SPACE : SPACE));
}

// Word lengths are random, so a branch on them would be mispredicted: write each, and advance past all but a
// second space.
function foldAscii(bytes: Uint8Array, count: number, table: Uint8Array, points: Int32Array): number {
  let length = 0;
  let wasLetter = 0;
  for (let at = 0; at < count; at++) {
    const point = table[bytes[at]];
    const isLetter = (SPACE - point) >>> 31;
    points[length] = point;
    length += isLetter | wasLetter;
    wasLetter = isLetter;
  }
  return length > 0 ? length - 1 + wasLetter : 0;
}

function foldNormal(text: string, points: Int32Array): number {
  let length = 0;
  let last = SEPARATOR;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at) as number;
    if (point > 0xffff) at++;
    const entry = lookUp(point);
    const role = roleOf(entry);
    if (role === IGNORED) continue;
    if (role === MARK) {
      if (last !== SEPARATOR && last !== BARE) points[length++] = point;
      continue;
    }
    if (role !== SEPARATOR) {
      const startsWord = last === SEPARATOR || last === UNSPACED || role === UNSPACED;
      if (startsWord && length > 0) points[length++] = SPACE;
      points[length++] = keptOf(entry);
    }
    last = role;
  }
  return length;
}

// Lower case picks a sigma by punctuation that is gone by now, and people type either.
function settleSigmas(points: Int32Array, length: number): void {
  for (let at = 0; at < length; at++) {
    if (points[at] !== SIGMA && points[at] !== FINAL_SIGMA) continue;
    const endsWord = at + 1 === length || points[at + 1] === SPACE;
    points[at] = endsWord && at > 0 && points[at - 1] !== SPACE ? FINAL_SIGMA : SIGMA;
  }
}

/** Makes a function that gives the code points of `fold(text)`. Each call overwrites those of the last. */
export function createFolder(): (text: string) => Int32Array {
  const table = asciiTable();
  const encoder = new TextEncoder();
  let bytes = new Uint8Array(0);
  let points = new Int32Array(0);
  const reserve = (count: number) => {
    if (points.length < count) points = new Int32Array(Math.ceil(1.5 * count));
  };

  function tryAscii(text: string): number {
    if (bytes.length < text.length) bytes = new Uint8Array(Math.ceil(1.5 * text.length));
    const { read, written } = encoder.encodeInto(text, bytes);
    if (read !== text.length || written !== read) return NOT_ASCII;
    reserve(written);
    return foldAscii(bytes, written, table, points);
  }

  return (text) => {
    let length = tryAscii(text);
    if (length === NOT_ASCII) {
      const normal = text.normalize("NFKC").toLowerCase();
      reserve(2 * normal.length);
      length = foldNormal(normal, points);
      settleSigmas(points, length);
    }
    return points.subarray(0, length);
  };
}

let folder: ((text: string) => Int32Array) | undefined;

/**
 * The words of a text, with one space between: in NFKC and lower case, and without the accents of Latin, Greek and
 * Cyrillic letters. In scripts that are written without spaces, each character is a word.
 */
export function fold(text: string): string {
  // A long text gets buffers of its own, so that they do not outlive it.
  folder ??= createFolder();
  const points = (text.length > POINTS_PER_CALL ? createFolder() : folder)(text);
  let folded = "";
  for (let at = 0; at < points.length; at += POINTS_PER_CALL) {
    folded += Reflect.apply(String.fromCodePoint, undefined, points.subarray(at, at + POINTS_PER_CALL));
  }
  return folded;
}
