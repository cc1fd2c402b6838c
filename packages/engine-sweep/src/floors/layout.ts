import type { Sizes } from "../format.js";

/** The arrays that only a floor needs. The shared ones are its program: see compile.ts. */
export function layOutFloor({ instructionCount, tableLength, barrierCount, stackDepth, tileColumns }: Sizes) {
  return {
    shared: {
      instructions: [Int32Array, 4 * instructionCount],
      operands: [Float64Array, 2 * instructionCount],
      tables: [Float32Array, tableLength],
      barrierWords: [Int32Array, barrierCount],
      barrierHeights: [Float64Array, barrierCount],
    },
    scratch: {
      stack: [Float32Array, stackDepth * 4 * tileColumns],
      columnLimits: [Float64Array, tileColumns],
    },
  } as const;
}
