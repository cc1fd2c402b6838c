import type { Outline } from "../clusters/outline.js";

/** The nodes worth drawing at some magnification, by slot. */
export interface Branches {
  /** Nodes that get a line up to their parent's height. */
  readonly stems: readonly number[];
  /** Nodes that get a line across to their parent. */
  readonly crossbars: readonly number[];
  /** For each column of pixels: of the nodes too narrow for lines, the one that hangs from highest; or 0. */
  readonly twigs: Int32Array;
}

/** The width, in pixels, that a node needs for a line of its own. */
const LEAST_WIDTH = 2.5;

/** Picks the nodes that show between two places along Prim's order, so that drawing follows pixels, not items. */
export function thinBranches(
  { parents, heights, starts, ends }: Outline,
  [first, last]: readonly number[],
  columns: number,
  toY: (height: number) => number,
): Branches {
  const pitch = columns / (last - first);
  const columnOf = (slot: number) => Math.max(-1, Math.min(Math.floor((slot / 2 - first) * pitch), columns));
  const isTwig = (slot: number) => (ends[slot] - starts[slot]) * pitch < LEAST_WIDTH;
  const twigs = new Int32Array(columns);
  const stems: number[] = [];
  const crossbars = new Map<number, number>();
  for (let slot = 1; slot < parents.length; slot++) {
    const parent = parents[slot];
    if (parent === 0) continue;
    const column = columnOf(slot);
    const isInView = column >= 0 && column < columns;
    const leavesColumn = columnOf(parent) !== column && !isTwig(parent);
    if (leavesColumn) {
      // Lines that leave one column to the same side in the same row of pixels are one line.
      const row = Math.floor(toY(heights[parent]));
      crossbars.set(2 * (row * (columns + 2) + column + 1) + Number(parent > slot), slot);
    }
    if (!isInView) continue;
    if (isTwig(slot)) {
      if (heights[parent] >= heights[parents[twigs[column]]]) twigs[column] = slot;
    } else if (Math.floor(toY(heights[slot])) !== Math.floor(toY(heights[parent]))) {
      stems.push(slot);
    }
  }
  return { stems, crossbars: [...crossbars.values()], twigs };
}
