import type { BitsGeometry, CodesGeometry } from "@primlink/core";
import { everyItem, type Rows, storeItems } from "./rows.js";

/** Codes or bits, whose mismatches the kernel counts exactly. */
export function codeRows(geometry: CodesGeometry | BitsGeometry): Rows {
  const isBits = geometry.kind === "bits";
  const { data, rows: size, columns } = isBits ? geometry.words : geometry.codes;
  const codeBits = isBits ? 1 : 8 * data.BYTES_PER_ELEMENT;
  const planes = isBits ? 1 : countPlanes(data);
  const hasMask = Number(!isBits && geometry.zeroIsMissing);
  /** How many times 32 codes a row has. */
  const slices = isBits ? columns : Math.ceil(columns / 32);
  const rowWords = slices * (planes + hasMask);
  const stagedWords = slices * codeBits;
  return {
    format: { rowWords, stagedWords, dimensions: 0, codeBits, planes, hasMask },
    secondsPerPair: (0.6 + 0.05 * rowWords + 0.25 * slices) * 1e-9,
    async store(team) {
      const { staged, rows } = team.arrays;
      const Codes = [Uint8Array, Uint16Array, Uint32Array][data.BYTES_PER_ELEMENT >> 1];
      const perWord = 4 / data.BYTES_PER_ELEMENT;
      const codes = new Codes(staged.buffer, staged.byteOffset, staged.length * perWord);
      await storeItems(team, everyItem(size), 0, (item, row) =>
        codes.set(data.subarray(item * columns, (item + 1) * columns), row * stagedWords * perWord),
      );
      return {
        areIdentical(a, b) {
          let word = 0;
          while (word < rowWords && rows[a * rowWords + word] === rows[b * rowWords + word]) word++;
          return word === rowWords;
        },
      };
    },
  };
}

/** The bits of the greatest code. */
function countPlanes(data: ArrayLike<number>): number {
  let allBits = 1;
  for (let at = 0; at < data.length; at++) allBits |= data[at];
  return 32 - Math.clz32(allBits);
}
