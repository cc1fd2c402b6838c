// With the items in Prim's order of the tree so far, two of them are already linked by edges no longer than
// the greatest height between their positions. Only a pair that is shorter than that can improve the tree.
import { greater } from "../bits";
import { maxima, positions, size } from "../layout";

/** Fills a row of the sparse table above the heights: row l holds the maxima of 2^l positions. */
export function tabulateBounds(level: i32): void {
  const below = maxima.row(level - 1, size);
  const row = maxima.row(level, size);
  const half = 1 << (level - 1);
  for (let at = 0, end = size - 2 * half; at <= end; at++) row[at] = greater(below[at], below[at + half]);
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
