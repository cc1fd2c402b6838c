import type { Dissimilarity } from "@primlink/core";
import type { SparseGeometry, SparseRow } from "./sparse-rows.js";

type Indices = SparseRow["indices"];

/** A row that is this many times as long as the other is searched, not walked. */
const LOPSIDED = 32;
/** Below this, 1 − u·v has lost too many digits, and |u − v|² / 2 takes its place. */
const NEAR = 2 ** -10;

/** The Jaccard distance of sets, each given as its rising members. An empty set is at 1 from all. */
export function bindSets(sets: readonly Pick<SparseRow, "indices">[]): Dissimilarity {
  return bindSparse("jaccard", sets, (i, j) => {
    const [first, second] = [sets[i].indices, sets[j].indices];
    const shared = first.length < second.length ? countShared(first, second) : countShared(second, first);
    const either = first.length + second.length - shared;
    return either > 0 ? (either - shared) / either : +(i !== j);
  });
}

/** The cosine distance of sparse rows whose norm is 1. An empty row is at 1 from all. */
export function bindUnitRows(rows: readonly SparseRow[]): Dissimilarity {
  return bindSparse("cosine", rows, (i, j) => {
    if (i === j) return 0;
    const [first, second] = [rows[i], rows[j]];
    const gap = 1 - (first.indices.length < second.indices.length ? dot(first, second) : dot(second, first));
    return gap < NEAR ? sumOfSquaredDifferences(first, second) / 2 : Math.min(gap, 2);
  });
}

/** A dissimilarity that is a measure of sparse rows, and says so. */
function bindSparse(
  measure: SparseGeometry["measure"],
  rows: SparseGeometry["rows"],
  distance: Dissimilarity["distance"],
): Dissimilarity {
  const geometry = {
    kind: "sparse",
    measure,
    rows,
    gapOf: distance,
    heightAt: Number,
  } satisfies SparseGeometry;
  return { size: rows.length, distance, geometry };
}

function countShared(short: Indices, long: Indices): number {
  const isLopsided = long.length > LOPSIDED * short.length;
  let shared = 0;
  for (let a = 0, b = 0; a < short.length && b < long.length; ) {
    if (isLopsided) b = seek(long, b, short[a]);
    const gap = short[a] - long[b];
    shared += +(gap === 0);
    a += +(gap <= 0);
    b += +(gap >= 0);
  }
  return shared;
}

/**
 * Adding and taking away 3 rounds a product to a multiple of 2⁻⁵¹, and sums of those below 4 are exact. So the order
 * of the indices changes no bit, and a kernel that orders them otherwise finds the same ties.
 */
function dot(short: SparseRow, long: SparseRow): number {
  const [first, second] = [short.indices, long.indices];
  const isLopsided = second.length > LOPSIDED * first.length;
  let sum = 0;
  for (let a = 0, b = 0; a < first.length && b < second.length; ) {
    if (isLopsided) b = seek(second, b, first[a]);
    const gap = first[a] - second[b];
    if (gap === 0) sum += short.values[a] * long.values[b] + 3 - 3;
    a += +(gap <= 0);
    b += +(gap >= 0);
  }
  return sum;
}

function sumOfSquaredDifferences(first: SparseRow, second: SparseRow): number {
  let sum = 0;
  for (let a = 0, b = 0; a < first.indices.length || b < second.indices.length; ) {
    const gap = (first.indices[a] ?? Infinity) - (second.indices[b] ?? Infinity);
    const difference = (gap > 0 ? 0 : first.values[a++]) - (gap < 0 ? 0 : second.values[b++]);
    sum += difference * difference;
  }
  return sum;
}

/** The first place from `start` on whose index is not below the wanted one, or else the last place. */
function seek(indices: Indices, start: number, wanted: number): number {
  let [low, high] = [start, indices.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indices[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
