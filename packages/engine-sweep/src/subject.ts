import type { Dissimilarity } from "@primlink/core";
import type { StoredRows } from "./rows.js";
import type { Run } from "./run.js";

/** The items of a run, once they are stored. */
export interface Subject {
  readonly rows: StoredRows;
  /** How many are not copies. */
  readonly distinct: number;
  /** The height of an edge. */
  readonly distance: Dissimilarity["distance"];
}

/**
 * Lets `choose` break ties between equal gaps by their heights. Those can differ by rounding, as a root merges
 * neighbouring sums, and to go by the items instead would make the heights depend on the order of the rows.
 */
export async function withHeights(
  run: Run,
  { distance }: Subject,
  choose: () => Promise<void>,
): Promise<void> {
  const { from, to, heights, edgeCount } = run.arrays;
  const count = edgeCount[0];
  await run.each(count, 256, (edge) => {
    heights[edge] = distance(from[edge], to[edge]);
  });
  await choose();
  heights.fill(0, 0, count);
}
