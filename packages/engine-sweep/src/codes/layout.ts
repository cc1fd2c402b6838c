import type { Sizes } from "../format.js";

/** The arrays that only codes, bits and sets need. */
export function layOutCodes(sizes: Sizes) {
  const { size, stagedWords, rowWords, codeBits, places, isSets, hasBitTable, bands, mayWalk } = sizes;
  const { tileRows, tileColumns } = sizes;
  return {
    shared: {
      /** The codes that sketches are taken against, and how many members each set has. */
      reference: [Int32Array, codeBits > 0 ? stagedWords : 0],
      setSizes: [Int32Array, size * isSets],
      /** For each band, every item's bucket. After the last band, 1 for each item that has a missing code. */
      buckets: [Int32Array, bands && size * (bands + 1)],
    },
    scratch: {
      bitTable: [Int32Array, hasBitTable * 2048 * rowWords],
      byteTable: [Int32Array, (mayWalk * places * tileColumns) / 4],
      rowBytes: [Int32Array, mayWalk * places],
      enteringTerms: [Int32Array, mayWalk * 2 * places],
      leavingTerms: [Int32Array, mayWalk * 2 * places],
      rowSizes: [Float32Array, tileRows],
      rowRates: [Float32Array, tileRows],
      sheetBounds: [Float32Array, tileColumns],
      columnSizes: [Float32Array, tileColumns + 64],
      columnRates: [Float32Array, tileColumns + 64],
    },
  } as const;
}
