import type { BitsGeometry, CodesGeometry, PointsGeometry } from "@primlink/core";

/** A geometry that puts some separation between every two items. */
export type MeasurableGeometry = PointsGeometry | CodesGeometry | BitsGeometry;

/** How far apart two items are by a geometry alone: what an engine sees in place of the distance. */
export function separation(geometry: MeasurableGeometry): (i: number, j: number) => number {
  if (geometry.kind === "points") return betweenPoints(geometry);
  const { data, columns } = geometry.kind === "codes" ? geometry.codes : geometry.words;
  const differences = geometry.kind === "bits" ? differingBits : differingCodes(geometry.zeroIsMissing);
  return (i, j) => {
    let count = 0;
    for (let c = 0; c < columns; c++) count += differences(data[i * columns + c], data[j * columns + c]);
    return count;
  };
}

function betweenPoints({ dimensions, writePoint }: PointsGeometry): (i: number, j: number) => number {
  const both = new Float64Array(2 * dimensions);
  return (i, j) => {
    writePoint(i, both, 0);
    writePoint(j, both, dimensions);
    // In units of the widest gap no square can overflow, and none that matters can underflow.
    let unit = 0;
    for (let c = 0; c < dimensions; c++) unit = Math.max(unit, Math.abs(both[c] - both[dimensions + c]));
    if (unit === 0) return 0;
    let sum = 0;
    for (let c = 0; c < dimensions; c++) sum += ((both[c] - both[dimensions + c]) / unit) ** 2;
    return unit * Math.sqrt(sum);
  };
}

function differingCodes(zeroIsMissing: boolean): (a: number, b: number) => number {
  return (a, b) => (a === b || (zeroIsMissing && (a === 0 || b === 0)) ? 0 : 1);
}

function differingBits(a: number, b: number): number {
  let count = 0;
  for (let bits = a ^ b; bits !== 0; bits &= bits - 1) count++;
  return count;
}
