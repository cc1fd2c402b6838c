import type { Dissimilarity } from "@primlink/core";
import type { Banding } from "./codes/bands.js";
import type { StoredRows } from "./rows.js";
import type { Run } from "./run.js";

/** The items of a run, once they are stored. */
export interface Subject {
  readonly rows: StoredRows;
  /** How many are not copies. */
  readonly distinct: number;
  /** The height of an edge. */
  readonly distance: Dissimilarity["distance"];
  /** Set if only the pairs that agree on a band need a look. */
  readonly banding?: Banding;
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
  const { from, to, highs, heights, edgeCount } = run.arrays;
  const count = edgeCount[0];
  const mayTie = findRepeats(highs.subarray(0, count));
  await run.each(count, 256, (edge) => {
    if (mayTie(edge)) heights[edge] = distance(from[edge], to[edge]);
  });
  await choose();
  heights.fill(0, 0, count);
}

/** A test that holds for each value that occurs twice, and by chance for a few others. */
function findRepeats(values: Float64Array): (index: number) => boolean {
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const shift = Math.max(Math.clz32(values.length) - 3, 4);
  const hash = (index: number) => Math.imul(halves[2 * index] ^ halves[2 * index + 1], 0x9e3779b9) >>> shift;
  const counts = new Uint8ClampedArray(2 ** (32 - shift));
  for (let index = 0; index < values.length; index++) counts[hash(index)]++;
  return (index) => counts[hash(index)] > 1;
}
