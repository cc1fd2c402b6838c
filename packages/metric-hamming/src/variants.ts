import { type DescribeItem, type Items, isMatrix, type Matrix, type Variant } from "@primlink/core";
import { checkLengths } from "./sequences.js";

export function areVariants(items: Items<unknown>): items is readonly Variant[] {
  return (
    !isMatrix(items) &&
    items.length > 0 &&
    items.every((item) => (item as Variant | undefined)?.runs && (item as Variant).reference)
  );
}

/**
 * The variants' codes at only those sites where two of them may differ, since the rest add nothing to a count.
 * A run of a code that `isIdle`, such as that of missing calls, makes no difference by itself.
 */
export function atVaryingSites(
  variants: readonly Variant[],
  isIdle: (code: number) => boolean,
  describe: DescribeItem,
): Matrix {
  checkLengths(
    variants.map(({ reference }) => reference),
    describe,
  );
  const [first, ...others] = new Set(variants.map(({ reference }) => reference));
  // One site is always kept, since a row cannot be empty.
  const isKept = new Uint8Array(first.length).fill(1, 0, 1);
  for (const other of others) {
    for (let site = 0; site < first.length; site++) if (other[site] !== first[site]) isKept[site] = 1;
  }
  for (const { runs } of variants) {
    for (let at = 0; at < runs.length; at += 3)
      if (!isIdle(runs[at + 2])) isKept.fill(1, runs[at], runs[at + 1]);
  }
  return atSites(variants, isKept);
}

/** The variants written out in full. */
export function atAllSites(variants: readonly Variant[], describe: DescribeItem): Matrix {
  checkLengths(
    variants.map(({ reference }) => reference),
    describe,
  );
  return atSites(variants, new Uint8Array(variants[0].reference.length).fill(1));
}

function atSites(variants: readonly Variant[], isKept: Uint8Array): Matrix {
  const keptBefore = new Int32Array(isKept.length + 1);
  for (let site = 0; site < isKept.length; site++) keptBefore[site + 1] = keptBefore[site] + isKept[site];
  const columns = keptBefore[isKept.length];
  const sites = new Int32Array(columns);
  for (let site = 0; site < isKept.length; site++) if (isKept[site]) sites[keptBefore[site]] = site;
  const data = new Uint8Array(variants.length * columns);
  for (const [item, { reference, runs }] of variants.entries()) {
    const row = data.subarray(item * columns, (item + 1) * columns);
    for (let c = 0; c < columns; c++) row[c] = reference[sites[c]];
    for (let at = 0; at < runs.length; at += 3)
      row.fill(runs[at + 2], keptBefore[runs[at]], keptBefore[runs[at + 1]]);
  }
  return { data, rows: variants.length, columns };
}
