// No edge at an item is below its core. So if it hangs from the tree at that height, then no pair can do better with
// any item since the last greater height in Prim's order. For most items outside the dense regions that is their whole
// cluster so far.
import type { Run } from "../run.js";
import type { Subject } from "../subject.js";

/** An item that could pass over fewer would only keep others in its tiles from doing so. */
const FEWEST_PASSED = 64;

/** Marks the items that need meet none of a long stretch before them, and notes where that begins. */
export function markSettled(run: Run, { distance, banding }: Subject, cores: Float64Array): Promise<void> {
  const { order, attachedTo, maxima, coreGaps, isSettled, linkedFrom } = run.arrays;
  // The first position, and those whose heights are above all since.
  const peaks = [0];
  const lastAbove = (height: number) => {
    while (peaks.length > 1 && maxima[peaks[peaks.length - 1]] <= height) peaks.pop();
    return peaks[peaks.length - 1];
  };
  return run.each(order.length - 1, 256, (before) => {
    const position = before + 1;
    const [item, parent] = [order[position], attachedTo[position]];
    const start = lastAbove(Math.min(coreGaps[item], maxima[position]));
    lastAbove(maxima[position]);
    peaks.push(position);
    // Between bands the order changes, and only a stretch from the very first position outlasts that.
    const isLong = start === 0 || (!banding && position - start >= FEWEST_PASSED);
    if (!isLong || parent === item || cores[parent] > cores[item] || distance(parent, item) !== cores[item])
      return;
    isSettled[item] = 1;
    linkedFrom[item] = start;
  });
}
