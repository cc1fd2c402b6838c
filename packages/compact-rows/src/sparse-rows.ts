import { type CustomGeometry, type DescribeItem, type Items, PrimlinkError } from "@primlink/core";

/** A row of numbers by those that are not 0: rising indices from 0, and a value for each. */
export interface SparseRow {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** "I never fall as this measure of two sparse rows rises, and depend on nothing else." */
export interface SparseGeometry extends Omit<CustomGeometry, "kind"> {
  readonly kind: "sparse";
  /** Under `jaccard` rows need no values, and under `cosine` a norm of 1. Under both, an empty one is at 1 from all. */
  readonly measure: "jaccard" | "cosine" | "euclidean";
  readonly rows: readonly (Pick<SparseRow, "indices"> & Partial<SparseRow>)[];
}

/** Whether items are sparse rows. If the first is one and another is not, it throws an error that names that. */
export function areSparse(items: Items<unknown>, describe: DescribeItem): items is readonly SparseRow[] {
  const rows = items as readonly SparseRow[];
  if (!rows[0]?.indices) return false;
  const bad = rows.findIndex((row) => !isSparse(row ?? {}));
  if (bad < 0) return true;
  const message = `Expected rising indices from 0, with a finite value for each, in ${describe(bad)}.`;
  throw new PrimlinkError("BAD_ITEMS", message, { items: [bad] });
}

function isSparse({ indices, values }: SparseRow): boolean {
  for (let at = 0; at < indices?.length; at++) {
    const index = indices[at];
    if (index >>> 0 !== index || index <= indices[at - 1] || !Number.isFinite(values?.[at])) return false;
  }
  return values?.length - indices?.length === 0;
}
