// Small operations on the bits of 64-bit numbers.

/** For floats of which at most one is negative. Comparing their bits needs no branch. */
export function greater(a: f64, b: f64): f64 {
  return reinterpret<f64>(max(reinterpret<i64>(a), reinterpret<i64>(b)));
}

export function lesser(a: f64, b: f64): f64 {
  return reinterpret<f64>(min(reinterpret<i64>(a), reinterpret<i64>(b)));
}

/** The next float after one that is not negative, so that "below it" means "at most". Infinity stays. */
export function justAbove(value: f64): f64 {
  return lesser(reinterpret<f64>(reinterpret<i64>(value) + 1), Infinity);
}

export function mix(hash: u64, value: u64): u64 {
  const GOLDEN = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
  return (hash ^ (hash >> 32) ^ value) * GOLDEN;
}
