import type { Entry, Measure } from "./entry.js";

/** Rows whose largest value lies between this and its reciprocal are safe from every power in the catalogue. */
const LARGEST_SAFE = 2 ** 100;
/** Stands in for 0 under a logarithm. x ln x is then far too small to show beside a safe value. */
const NEARLY_ZERO = 2 ** -900;
/** Measured against itself, this gives what two equal rows should, free of rounding and of 0 / 0. */
const ONE = Float64Array.of(1);

/** An entry's function, mended where floating point would let it down on these rows. */
export function mend({ measure, domain, degree, logs }: Entry, rows: readonly Float64Array[]): Measure {
  let mended = measure;
  if (rows.some((row) => row.includes(0))) mended = takingLimitsAtZero(mended, logs);
  if (degree !== undefined && rows.some(isExtreme)) mended = rescaling(mended, degree);
  return domain === "distributions" ? exactOnEqualRows(mended) : mended;
}

/** A column where both rows are 0 tells them apart no more than an absent one, though it often gives 0 / 0. */
function takingLimitsAtZero(measure: Measure, logs: Entry["logs"]): Measure {
  const zeroOfA = logs === undefined ? 0 : NEARLY_ZERO;
  const zeroOfB = logs === "both" ? NEARLY_ZERO : 0;
  let keptOfA = new Float64Array(0);
  let keptOfB = keptOfA;
  return (a, b, p) => {
    const result = measure(a, b, p);
    if (!Number.isNaN(result)) return result;
    if (keptOfA.length < a.length) [keptOfA, keptOfB] = [a.slice(), b.slice()];
    let kept = 0;
    for (let column = 0; column < a.length; column++) {
      if (a[column] === 0 && b[column] === 0) continue;
      keptOfA[kept] = a[column] || zeroOfA;
      keptOfB[kept++] = b[column] || zeroOfB;
    }
    return kept === 0
      ? measure(ONE, ONE, p)
      : measure(keptOfA.subarray(0, kept), keptOfB.subarray(0, kept), p);
  };
}

function rescaling(measure: Measure, degree: number): Measure {
  return (a, b, p) => {
    // Dividing by a power of two does not round.
    const unit = 2 ** Math.min(Math.floor(Math.log2(Math.max(largest(a), largest(b)) || 1)), 1023);
    const inUnits = (row: Float64Array) => row.map((value) => value / unit);
    return measure(inUnits(a), inUnits(b), p) * unit ** degree;
  };
}

/** Shares sum to 1 only to rounding, which would leave duplicates a hair apart. */
function exactOnEqualRows(measure: Measure): Measure {
  return (a, b, p) =>
    a.every((value, column) => value === b[column]) ? measure(ONE, ONE, p) : measure(a, b, p);
}

function isExtreme(row: Float64Array): boolean {
  const size = largest(row);
  return size > LARGEST_SAFE || (size > 0 && size < 1 / LARGEST_SAFE);
}

function largest(row: Float64Array): number {
  return row.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}
