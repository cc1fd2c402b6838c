import { type Dissimilarity, type NumericArray, PrimlinkError } from "@primlink/core";
import { type Listener, warn } from "../remarks.js";

/** Distances as they were stored, row after row, and which part of the matrix they are. */
export interface StoredDistances {
  readonly values: NumericArray;
  readonly size: number;
  readonly part: "square" | "lower" | "upper";
  readonly hasDiagonal: boolean;
}

/** The relative error that single precision leaves in a matrix that was meant to be symmetric. */
export const ROUNDING = 1e-6;

/** What is wrong with a cell, and what to do. */
export const NO_DISTANCE =
  "is not a distance. Give a number from 0 up, or Inf for no link. For similarities, pass `similarity`.";
export const NO_SIMILARITY = "is not a similarity. Give a number, or NA for no link.";

/** The n for which a condensed vector has this length, n(n − 1)/2. */
export function condensedSize(length: number): number | undefined {
  const size = Math.round((1 + Math.sqrt(1 + 8 * length)) / 2);
  return (size * (size - 1)) / 2 === length ? size : undefined;
}

/** A number as a distance, or NaN if it is none. The rounding in 1 − similarity can fall just below 0. */
export function toDistance(value: number): number {
  if (value >= 0) return value;
  return value > -ROUNDING ? 0 : Number.NaN;
}

/** Where each row would begin if it were whole: the entry in row i and column j is at origins[i] + j. */
export function originsOf({ size, part, hasDiagonal }: StoredDistances): Float64Array {
  const origins = new Float64Array(size);
  for (let i = 0, start = 0; i < size; i++) {
    const first = part === "upper" ? i + +!hasDiagonal : 0;
    origins[i] = start - first;
    start += (part === "lower" ? i + +hasDiagonal : size) - first;
  }
  return origins;
}

/** The value from each item to itself, if that is stored. */
export function diagonalOf(stored: StoredDistances): number[] {
  return stored.hasDiagonal ? Array.from(originsOf(stored), (origin, i) => stored.values[origin + i]) : [];
}

/** Checks that stored values are distances, and looks them up where they lie. */
export function toDissimilarity(
  stored: StoredDistances,
  describe: (item: number) => string,
  listener: Listener,
): Dissimilarity {
  const { values, size, part, hasDiagonal } = stored;
  const origins = originsOf(stored);
  const entry = (i: number, j: number) => values[origins[i] + j];
  const isUpper =
    part === "upper" || (part === "square" && chooseHalf(entry, size, describe, listener) === "upper");
  const distance = isUpper
    ? (i: number, j: number) => (i === j ? 0 : values[i < j ? origins[i] + j : origins[j] + i])
    : (i: number, j: number) => (i === j ? 0 : values[i > j ? origins[i] + j : origins[j] + i]);
  for (let i = 0; hasDiagonal && i < size; i++) {
    if (entry(i, i) === 0 || isRounding(entry(i, i), size, (j) => distance(i, j))) continue;
    const advice =
      'If these are similarities, pass `similarity`; if they are measurements, pass `kind: "table"`.';
    throw new PrimlinkError(
      "BAD_DISTANCE",
      `The distance from ${describe(i)} to itself is ${entry(i, i)}, not 0. ${advice}`,
      { items: [i] },
    );
  }
  return { size, distance };
}

function isRounding(value: number, size: number, distanceTo: (item: number) => number): boolean {
  for (let j = 0; j < size; j++)
    if (distanceTo(j) < Infinity && value <= ROUNDING * distanceTo(j) && value < 1) return true;
  return false;
}

/** The half of a square to read: either, if it is symmetric, or the one that is not all zeros. */
function chooseHalf(
  entry: (i: number, j: number) => number,
  size: number,
  describe: (item: number) => string,
  listener: Listener,
): "lower" | "upper" {
  let [hasUpper, hasLower, isExact] = [false, false, true];
  let clash: [number, number] | undefined;
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      const above = entry(i, j);
      const below = entry(j, i);
      hasUpper ||= above > 0;
      hasLower ||= below > 0;
      if (above === below) continue;
      isExact = false;
      if (!agree(above, below)) clash ??= [i, j];
    }
  }
  if (size > 2 && hasUpper !== hasLower) {
    const half = hasUpper ? "upper" : "lower";
    warn(listener, "ONE_TRIANGLE", `Only the ${half} triangle was read, since the other is all zeros.`);
    return half;
  }
  if (clash) throw asymmetry(clash, [entry(clash[0], clash[1]), entry(clash[1], clash[0])], describe);
  if (!isExact)
    warn(listener, "ROUNDED_TRIANGLES", "The two triangles differ by rounding. The upper one was read.");
  return "upper";
}

/** The digits that summing adds would put a pair just above a cut at its own mean, so they are dropped. */
export function meanOf(distances: readonly number[]): number {
  return Number((distances.reduce((a, b) => a + b) / distances.length).toPrecision(15));
}

/** Whether two measurements of one distance differ by no more than rounding. Counts are never rounded. */
export function agree(a: number, b: number): boolean {
  return (
    a === b || (Math.abs(a - b) <= ROUNDING * Math.min(a, b) && !(Number.isInteger(a) && Number.isInteger(b)))
  );
}

function asymmetry(
  items: [number, number],
  [there, back]: number[],
  describe: (item: number) => string,
): PrimlinkError {
  const pair = `from ${describe(items[0])} to ${describe(items[1])} is ${there}, but back is ${back}`;
  const advice =
    'Make the two equal, or settle them with `repeats: "nearest"` or `repeats: "mean"`; or pass `similarity` for similarities, or `kind: "table"` for measurements.';
  return new PrimlinkError("NOT_SYMMETRIC", `The matrix is not symmetric: the distance ${pair}. ${advice}`, {
    items,
  });
}
