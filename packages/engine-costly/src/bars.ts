// A pair matters only if it is below its bar: the height at which the tree so far joins it, or the radius of either
// item's nearest. Bars never rise, so a pair that has once been passed over need never be looked at again.
import type { Board } from "./board.js";

/** A number just above another, for where a pair that is level with it still matters. */
export function justAbove(value: number): number {
  return value * (1 + Number.EPSILON) + Number.MIN_VALUE;
}

/** Gives the bar of a pair that the tree so far joins at some height. */
export function barMaker({
  radii,
  cores,
  maxHeight = Infinity,
}: Board): (i: number, j: number, joined: number) => number {
  const top = justAbove(maxHeight);
  return (i, j, joined) => {
    const bar = Math.min(Math.max(joined, radii[i], radii[j]), top);
    return cores && (cores[i] >= bar || cores[j] >= bar) ? 0 : bar;
  };
}

/** Writes the height at which an item joins each other: in Prim's order, the greatest between the two. */
export function writeJoinHeights(
  { size, order, positions, heights }: Board,
  item: number,
  target: Float64Array,
): void {
  for (let p = positions[item] + 1, height = 0; p < size; p++) {
    if (heights[p] > height) height = heights[p];
    target[order[p]] = height;
  }
  for (let p = positions[item], height = 0; p > 0; p--) {
    if (heights[p] > height) height = heights[p];
    target[order[p - 1]] = height;
  }
}
