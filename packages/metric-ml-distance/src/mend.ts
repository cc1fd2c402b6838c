import type { Entry, Measure } from "./entry.js";

/** Values between this and its reciprocal are safe from every power in the catalogue. */
const LARGEST_SAFE = 2 ** 100;
/** Stands in for 0 under a logarithm. x ln x is then far too small to show beside a safe value. */
const NEARLY_ZERO = 2 ** -900;
/** Measured against itself, this gives what two equal rows should, free of rounding and of 0 / 0. */
const ONE = Float64Array.of(1);

/** An entry's function of two of these rows, mended where floating point would let it down. */
export function mend(
  { measure, extreme, domain, logs }: Entry,
  rows: readonly Float64Array[],
  p: number,
): (i: number, j: number) => number {
  const onDomain = (form: Measure) => (domain === "distributions" ? exactOnEqualRows(form) : form);
  const hasZeros = rows.some((row) => row.includes(0));
  const usual = onDomain(hasZeros ? takingLimitsAtZero(measure, logs) : measure);
  const areExtreme = extreme && rows.map((row) => row.some(isExtreme));
  if (!extreme || !areExtreme?.includes(true)) return (i, j) => usual(rows[i], rows[j], p);
  const careful = onDomain(extreme);
  return (i, j) => (areExtreme[i] || areExtreme[j] ? careful : usual)(rows[i], rows[j], p);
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

/** Shares sum to 1 only to rounding, which would leave duplicates a hair apart. */
function exactOnEqualRows(measure: Measure): Measure {
  return (a, b, p) =>
    a.every((value, column) => value === b[column]) ? measure(ONE, ONE, p) : measure(a, b, p);
}

function isExtreme(value: number): boolean {
  return value !== 0 && !(Math.abs(value) <= LARGEST_SAFE && Math.abs(value) >= 1 / LARGEST_SAFE);
}
