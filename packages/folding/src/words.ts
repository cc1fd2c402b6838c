import { fold, isAsciiLetter } from "./fold.js";

/** The words of a text in UTF-8. Word w runs from `edges[2w]` up to `edges[2w + 1]`. */
export interface Words {
  /** It goes on for at least 8 bytes after the last word, so that any word can be read in whole blocks. */
  readonly bytes: DataView;
  readonly edges: Int32Array;
}

const SPARE_BYTES = 8;

/** Makes a function that finds the words of `fold(text)`, without copying them. Each call overwrites those of the last. */
export function createWordFinder(): (text: string) => Words {
  // Only a folded text has bytes beyond ASCII here, and all of those are in words.
  const isInWord = Uint8Array.from({ length: 256 }, (_, byte) => +(byte >= 128 || isAsciiLetter(byte)));
  const encoder = new TextEncoder();
  let [bytes, edges] = [new Uint8Array(0), new Int32Array(0)];
  let view = new DataView(bytes.buffer);
  const encode = (text: string) => {
    if (bytes.length < 3 * text.length + SPARE_BYTES) {
      bytes = new Uint8Array(4 * text.length + SPARE_BYTES);
      edges = new Int32Array(2 * text.length + 2);
      view = new DataView(bytes.buffer);
    }
    return encoder.encodeInto(text, bytes).written;
  };
  return (text) => {
    const isAscii = encode(text) === text.length;
    const length = encode(isAscii ? text.toLowerCase() : fold(text));
    return { bytes: view, edges: edges.subarray(0, findEdges(view, length, isInWord, edges)) };
  };
}

/** A branch at each edge would be mispredicted, so it gathers a bit for each of many bytes first. */
function findEdges(bytes: DataView, length: number, isInWord: Uint8Array, edges: Int32Array): number {
  bytes.setFloat64(length, 0);
  let count = 0;
  for (let first = 0, last = 0; first <= length; first += 28) {
    let marks = 0;
    for (let at = 0; at < 28 && first + at < length; at += 4) {
      const four = bytes.getInt32(first + at, true);
      const front = isInWord[four & 255] | (isInWord[(four >> 8) & 255] << 1);
      marks |= (front | (isInWord[(four >> 16) & 255] << 2) | (isInWord[four >>> 24] << 3)) << at;
    }
    for (let turns = (marks ^ ((marks << 1) | last)) & 0xfffffff; turns !== 0; turns &= turns - 1)
      edges[count++] = first + 31 - Math.clz32(turns & -turns);
    last = marks >> 27;
  }
  return count;
}
