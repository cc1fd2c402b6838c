// With the items in Prim's order of the tree so far, two of them are already linked by edges no longer than
// the greatest height between their positions. Only a pair that is shorter than that can improve the tree.
import { maxima, positions, size } from "./layout";

/** Fills the sparse table above the heights in its first row: row l holds the maxima of 2^l positions. */
export function tabulateBounds(): void {
  for (let level = 1; 1 << level <= size; level++) {
    const below = maxima.row(level - 1, size);
    const row = maxima.row(level, size);
    for (let at = 0; at + (1 << level) <= size; at++)
      row[at] = greater(below[at], below[at + (1 << (level - 1))]);
  }
}

/** The bound for the items in two slots; 0 unless the first comes earlier in the order. */
export function boundBetween(earlier: i32, later: i32): f64 {
  return joinHeight(positions[earlier], positions[later]);
}

/** The greatest height after one position, up to and including another. */
export function joinHeight(earlier: i32, later: i32): f64 {
  const count = later - earlier;
  if (count <= 0) return 0;
  const level = 31 - clz(count);
  const row = maxima.row(level, size).from(earlier + 1);
  return greater(row[0], row[count - (1 << level)]);
}

/** For floats of which at most one is negative. Comparing their bits needs no branch. */
export function greater(a: f64, b: f64): f64 {
  return reinterpret<f64>(max(reinterpret<i64>(a), reinterpret<i64>(b)));
}

export function lesser(a: f64, b: f64): f64 {
  return reinterpret<f64>(min(reinterpret<i64>(a), reinterpret<i64>(b)));
}
