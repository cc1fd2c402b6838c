import { distance } from "ml-distance";

/**
 * ml-distance takes the root of 2 − 2 Σ √ab, which for near rows cancels to noise or to a NaN. For rows that
 * sum to 1 that is Σ (√a − √b)², which does not.
 */
export function matusita(a: Float64Array, b: Float64Array): number {
  return Math.sqrt(distance.squaredChord(a, b));
}

/** ml-distance adds 1 before it takes the logarithm, which rounds small gaps away. */
export function lorentzian(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let column = 0; column < a.length; column++) sum += Math.log1p(Math.abs(a[column] - b[column]));
  return sum;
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
