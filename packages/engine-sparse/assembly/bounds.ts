// The index knows only cosines, with a set as a row of ones. Here they are turned into gaps, and back.
import { COSINE, EUCLIDEAN, JACCARD, margin, measure, normRange, squares } from "./layout";

/** Far more than the rounding in any sum of shares, and far too little to cost time. */
const SLACK = 1e-9;
/** About a hundred roundings. */
const ROUNDING = 1.0 / f64(1 << 23) / f64(1 << 23);

/**
 * The least cosine of an item with any row within some gap.
 * Sets: the cosine s / √(ab) is at least 2s / (a + b), which is 2J / (1 + J).
 * Points: it is (a² + b² − gap²) / 2ab, which is least for the norm b that is nearest to √(a² − gap²).
 */
export function leastCosine(item: i32, gap: f64): f64 {
  if (measure !== EUCLIDEAN) {
    const likeness = max(1 - gap, 0);
    return max((measure === COSINE ? likeness : (2 * likeness) / (1 + likeness)) - SLACK, 0);
  }
  if (squares[item] === 0) return 0;
  const excess = squares[item] - gap * gap - SLACK * (squares[item] + gap * gap);
  const other = clampNorm(sqrt(max(excess, 0)));
  return gap < Infinity ? max((excess + other * other) / (2 * sqrt(squares[item]) * other) - SLACK, 0) : 0;
}

/**
 * The least gap from an item to any row, if all that they share lies within these shares of their squares.
 * Sets: they share s ≤ αa and s ≤ βb members, so J = 1 / (a/s + b/s − 1) ≤ 1 / (1/α + 1/β − 1).
 * Otherwise their cosine is at most √(αβ), by Cauchy and Schwarz.
 */
export function leastGap(item: i32, share: f64, otherShare: f64): f64 {
  if (measure === JACCARD) return max(1 - 1 / (1 / share + 1 / otherShare - 1) - ROUNDING, 0);
  const cosine = min(sqrt(share * otherShare) + ROUNDING, 1);
  if (measure === COSINE) return 1 - cosine;
  const along = sqrt(squares[item]) * cosine;
  const beyond = clampNorm(along) - along;
  const square = squares[item] * (1 - cosine * cosine - ROUNDING) + beyond * beyond;
  return sqrt(max(square, 0));
}

/** How much of the least cosine a row must score in the lists that are read. They hold all but the remainder. */
export function gateOf(least: f64): f64 {
  return min(margin, 0.6 * least);
}

/** The gap between rows that share no column. A negative cosine only widens it. */
export function strangerGap(item: i32, other: i32): f64 {
  return measure === EUCLIDEAN ? sqrt(squares[item] + squares[other]) : 1;
}

function clampNorm(norm: f64): f64 {
  return min(max(norm, normRange[0]), normRange[1]);
}
