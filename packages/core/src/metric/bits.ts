import type { Matrix } from "./items.js";

/** The bits that are set in a word: summed in pairs, then in fours, then in bytes, which one multiplication adds. */
export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Rows of 0 and 1 as the words of a `bits` or `sets` geometry, or undefined if they hold any other value. */
export function packBits({ data, rows, columns }: Matrix): Matrix<Uint32Array> | undefined {
  const width = Math.ceil(columns / 32);
  const words = new Uint32Array(rows * width);
  for (let row = 0, at = 0, next = 0; row < rows; row++) {
    for (let left = columns; left > 0; left -= 32) {
      let word = 0;
      for (let bit = 0, count = Math.min(left, 32); bit < count; bit++) {
        const value = data[at++];
        if ((value & 1) !== value) return undefined;
        word |= value << bit;
      }
      words[next++] = word;
    }
  }
  return { data: words, rows, columns: width };
}
