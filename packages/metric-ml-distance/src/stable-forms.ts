import { distance } from "ml-distance";

/**
 * ml-distance takes the root of 2 − 2 Σ √ab, which for near rows cancels to noise or to a NaN. For rows that
 * sum to 1 that is Σ (√a − √b)², which does not.
 */
export function matusita(a: Float64Array, b: Float64Array): number {
  return Math.sqrt(distance.squaredChord(a, b));
}

/** Where the powers overflow or underflow, this measures again in units of the widest gap. */
export function minkowski(a: Float64Array, b: Float64Array, p: number): number {
  const result = distance.minkowski(a, b, p);
  if (result < Infinity && result > 0 && p * Math.log2(result) > -900) return result;
  const unit = distance.chebyshev(a, b);
  if (unit === 0 || unit === Infinity) return unit;
  const gaps = a.map((value, column) => (value - b[column]) / unit);
  return unit * distance.minkowski(gaps, new Float64Array(gaps.length), p);
}
