import type { Run } from "../run.js";

/**
 * Finds the tight clusters that lie too far from their anchor for 16 bits to tell their pairs apart. Left so,
 * every pair within one, and between two, would have to be measured. Each is a run of Prim's order.
 */
export function findBlurredRuns(
  {
    arrays: { order, maxima: heights, attachedTo, errors, lengths },
    constants: { size, dimensions, shrink },
  }: Run,
  measure: (a: number, b: number) => number,
): Int32Array[] {
  // Distances in a cloud vary by about one part in √dimensions, and the error has to be well below that.
  const sharpness = (12 * Math.sqrt(dimensions)) / shrink;
  const isBlurred = (p: number) => heights[p] < sharpness * (errors[order[p]] + errors[attachedTo[p]]);
  // Smaller clusters have too few pairs to matter.
  const smallest = Math.max(8, size / 1024);

  const runs: Int32Array[] = [];
  for (let start = 0, end = 1; start < size; start = end++) {
    // Copies of an item hang from it at height 0, and take no part in the sweep.
    let distinct = 1;
    for (; end < size && isBlurred(end); end++) if (heights[end] > 0) distinct++;
    if (distinct < smallest) continue;
    const run = order.subarray(start, end);
    // A long chain of short edges would gain nothing from an anchor of its own.
    const middle = run[run.length >> 1];
    const radius = Math.max(measure(middle, run[0]), measure(middle, run[run.length - 1]));
    if (shrink * radius < lengths[middle] / 4) runs.push(run);
  }
  const pairs = runs.reduce((sum, run) => sum + run.length ** 2, 0);
  return pairs > Math.max(size ** 2 / 8192, 2 * size) ? runs : [];
}
