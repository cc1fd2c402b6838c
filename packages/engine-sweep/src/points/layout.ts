import type { Sizes } from "../format.js";

/** The most items among which leaders are sought. */
export const MOST_SAMPLED = 8192;

/** The arrays that only points need. */
export function layOutPoints(sizes: Sizes) {
  const { dimensions, levels, rowWords, hasTables, mostAnchors, tileRows, tileColumns } = sizes;
  const points = levels > 0 ? sizes.size : 0;
  const sketched = sizes.sketchWords > 0 ? points : 0;
  return {
    shared: {
      /** The row at which each item was last staged. */
      stagedAt: [Int32Array, points],

      /** The points that items are measured from, and how far their items reach. */
      anchors: [Float64Array, mostAnchors * dimensions],
      radii: [Float64Array, mostAnchors],
      /** For two anchors: their distance, and a gap that their items surely have. */
      separations: [Float64Array, mostAnchors * mostAnchors],
      clearances: [Float64Array, mostAnchors * mostAnchors],
      leaders: [Int32Array, points],
      /** By item: see assembly/points/quantise.ts. At each level, the share of its squared length in its head. */
      steps: [Float64Array, points],
      lengths: [Float64Array, points],
      roundedLengths: [Float64Array, points],
      errors: [Float64Array, points],
      headShares: [Float32Array, points * levels],
      /** The same for its sketch. */
      sketchSteps: [Float64Array, sketched],
      sketchShares: [Float32Array, sketched * levels],
      /** How many pairs tied with their bound but for rounding, and whether to reject such pairs unmeasured. */
      ties: [Int32Array, 1],
      trustsTies: [Int32Array, 1],
    },
    scratch: {
      openPanels: [Int32Array, tileColumns],
      rowParts: [Float32Array, 13],
      rowOffsets: [Int32Array, 4],
      columnSteps: [Float32Array, tileColumns],
      columnTerms: [Float32Array, (levels + 1) * tileColumns],
      columnAllowances: [Float32Array, tileColumns],
      direction: [Int32Array, rowWords],
      rowProjections: [Float64Array, tileRows],
      columnProjections: [Float64Array, tileColumns],
      leaderSquares: [Float64Array, Math.min(points, MOST_SAMPLED)],
      /** For the tables of assembly/points/squares.ts. */
      rowCells: [Uint8Array, hasTables * tileRows * 2 * rowWords],
      columnCells: [Uint8Array, hasTables * tileColumns * 2 * rowWords],
      axisCells: [Uint16Array, 64],
      squareTable: [Uint8Array, hasTables * 2 * rowWords * 64 * 64],
      rowSums: [Uint8Array, tileRows],
      columnSums: [Uint8Array, 64],
      openRows: [Int32Array, tileRows],
      openSums: [Uint8Array, hasTables * tileRows * 64],
    },
  } as const;
}
