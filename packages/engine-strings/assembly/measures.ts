// What each measure allows between strings of two lengths, within a gap.
import { measure, trimmed } from "./layout";

const SHARE = 1;
const JARO_WINKLER = 2;

export function isJaroWinkler(): bool {
  return measure === JARO_WINKLER;
}

export function gapOfEdits(edits: i32, longer: i32): f64 {
  return measure === SHARE && edits > 0 ? f64(edits) / f64(longer + trimmed) : f64(edits);
}

/** The most edits that keep two strings within a gap. */
export function mostEdits(gap: f64, longer: i32): i32 {
  if (measure !== SHARE) return i32(min(gap, f64(longer)));
  // The product may round to just below a whole number.
  const edits = i32(min(min(gap, 1) * f64(longer + trimmed), f64(longer)));
  return edits < longer && gapOfEdits(edits + 1, longer) <= gap ? edits + 1 : edits;
}

/** The most edits between a string and any longer one within a gap. As a share s, they obey e ≤ s (length + e). */
export function mostEditsToLonger(gap: f64, length: i32): i32 {
  return mostEdits(measure === SHARE ? gap / max(1 - gap, 0) : gap, length);
}

/**
 * The most bits in which signatures differ where 1 − Jaro is at most `gap`; below 0 if the lengths alone rule that
 * out. With m matches, Jaro is at most (m / a + m / b + 1) / 3, and a + b − 2m characters have no match.
 */
export function mostBitsByJaro(gap: f64, a: i32, b: i32): i32 {
  if (gap >= 2.0 / 3 || a + b === 0) return a + b;
  const matches = max(i32(ceil(((2 - 3 * gap) * f64(a) * f64(b)) / f64(a + b) - 1e-6)), 1);
  return matches > min(a, b) ? -1 : a + b - 2 * matches;
}

/** Winkler's bonus for a common start takes up to 40% off 1 − Jaro, where that is below 0.3. */
export function beforeBonus(gap: f64): f64 {
  return max(gap, min(gap / 0.6, 0.3));
}
