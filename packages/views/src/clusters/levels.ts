import type { CutOptions, Dendrogram } from "@primlink/core";
import { bisectLeft, bisectRight } from "d3-array";

/** The distinct finite heights of a tree in rising order, beginning with 0. Only at these does a cut change. */
export function levelsOf(tree: Dendrogram): Float64Array {
  return tree.heights.toSorted().filter((height, at, all) => height < Infinity && height !== all[at - 1]);
}

/** Whether the heights count something, such as alleles. */
export function areCounts(levels: Float64Array): boolean {
  return levels.length > 2 && levels.every(Number.isInteger);
}

/** A number of few digits, at least `low` and less than `high`, near their middle. */
export function roundBetween(low: number, high: number): number {
  const middle = high === Infinity ? low * 1.04 : low + (high - low) / 2;
  if (Number.isInteger(low) && high === low + 1) return low;
  for (let digits = 2; digits <= 17; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded >= low && rounded < high) return rounded;
  }
  return low;
}

/** The height at which a cut has passed some more levels, or fewer for negative steps. */
export function stepHeight(levels: Float64Array, height: number, steps: number): number {
  const level = Math.max(0, Math.min(bisectRight(levels, height) - 1 + steps, levels.length - 1));
  return roundBetween(levels[level], levels[level + 1] ?? Infinity);
}

/** A height that breaks an edge of the given length and none that is shorter. */
function justBelow(levels: Float64Array, length: number): number {
  return stepHeight(levels, 0, bisectLeft(levels, length) - 1);
}

/** Where to draw a cut: at its height, or else just below the shortest edge that it breaks. */
export function heightOfCut(tree: Dendrogram, levels: Float64Array, cut: CutOptions): number {
  if (cut.height !== undefined) return cut.height;
  const clusters = tree.cut({ ...cut, noise: false });
  let shortest = Infinity;
  for (let position = 1; position < tree.size; position++) {
    const isBroken = clusters[tree.order[position]] !== clusters[tree.attachedTo[position]];
    if (isBroken) shortest = Math.min(shortest, tree.heights[position]);
  }
  return Math.min(justBelow(levels, shortest), tree.maxHeight ?? Infinity);
}
