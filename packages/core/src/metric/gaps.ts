import { countBits } from "./bits.js";
import type { CustomGeometry, Geometry } from "./geometry.js";

/**
 * Measures the gap between two items in a geometry's own units: the Euclidean distance of points, the count of
 * differing codes or bits, the Jaccard distance of sets, a custom kind's `gapOf`. A floor or a graph has none.
 */
export function gapMeasurer(geometry: Geometry | undefined): ((i: number, j: number) => number) | undefined {
  if (geometry?.kind === "points") {
    const { dimensions, writePoint } = geometry;
    const pair = new Float64Array(2 * dimensions);
    return (i, j) => {
      writePoint(i, pair, 0);
      writePoint(j, pair, dimensions);
      return euclideanGap(pair, dimensions);
    };
  }
  if (geometry?.kind === "codes") {
    const { data, columns } = geometry.codes;
    const missing = geometry.zeroIsMissing ? 0 : -1;
    return (i, j) => {
      let count = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        if (data[a] !== data[b] && data[a] !== missing && data[b] !== missing) count++;
      }
      return count;
    };
  }
  if (geometry?.kind !== "bits" && geometry?.kind !== "sets") return (geometry as CustomGeometry)?.gapOf;
  const { data, columns } = geometry.words;
  return (i, j) => {
    let differing = 0;
    let either = 0;
    for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
      differing += countBits(data[a] ^ data[b]);
      either += countBits(data[a] | data[b]);
    }
    return geometry.kind === "sets" && either > 0 ? differing / either : differing;
  };
}

/** Sums in column order, as the metrics do. Where squares leave the range, a power of two rescales without rounding. */
function euclideanGap(pair: Float64Array, dimensions: number, scale = 1): number {
  let sum = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const gap = (pair[axis] - pair[dimensions + axis]) * scale;
    sum += gap * gap;
  }
  const isSafe = scale !== 1 || (sum > 2 ** -900 && sum < Infinity);
  return isSafe ? Math.sqrt(sum) / scale : euclideanGap(pair, dimensions, sum > 1 ? 2 ** -600 : 2 ** 600);
}

/**
 * `heightAt` and the distance each round a sum of at most 2³⁰ terms, by under 2³⁰ × 2⁻⁵³ = 2⁻²³ of it. Both the
 * height and the gap are widened by more than twice that, since either may be the steeper.
 */
const MARGIN = 1 + 2 ** -21;

/** A gap that no pair within some height passes. It is Infinity unless the geometry has `heightAt`. */
export function widestGap(geometry: Geometry | undefined, height: number | undefined): number {
  if (height === undefined || !geometry || !("heightAt" in geometry) || !geometry.heightAt) return Infinity;
  return lastGapWithin(geometry.heightAt, height * MARGIN) * MARGIN;
}

/** The greatest gap at which a rising function is within a height, by bisecting the bits, which sort as the gaps do. */
function lastGapWithin(heightAt: (gap: number) => number, height: number): number {
  const gap = Float64Array.of(Infinity);
  const bits = new BigUint64Array(gap.buffer);
  let [within, beyond] = [0n, bits[0] + 1n];
  while (beyond - within > 1n) {
    bits[0] = (within + beyond) >> 1n;
    // NaN is a gap that no pair has, such as a chord longer than the globe.
    if (heightAt(gap[0]) <= height) within = bits[0];
    else beyond = bits[0];
  }
  bits[0] = within;
  return gap[0];
}
