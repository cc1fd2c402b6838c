/**
 * The dendrogram as ranges of Prim's order. Each position p from 1 on is one split: it breaks the range
 * from `starts[p]` up to `ends[p]` into the positions before p and the positions from p on.
 */
export interface Splits {
  /** The split of the whole order. Here and below, 0 stands for no split: a side that is one leaf. */
  readonly root: number;
  /** The splits of each split's two sides. */
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** The split rule: a range breaks at its longest edge. That makes the Cartesian tree of the heights. */
export function findSplits(heights: Float64Array): Splits {
  const size = heights.length;
  const [lefts, rights, starts, ends] = Array.from({ length: 4 }, () => new Int32Array(size));
  // The splits whose ranges are still open form a stack, linked through `starts`.
  for (let position = 1; position < size; position++) {
    let open = position - 1;
    // The tie rule is this `<=`: of equally long edges the latest breaks first. Any other choice can leave
    // a side that is not connected.
    while (open > 0 && heights[open] <= heights[position]) {
      ends[open] = position;
      lefts[position] = open;
      open = starts[open];
    }
    starts[position] = open;
    ends[position] = size;
    rights[open] = position;
  }
  return { root: rights[0], lefts, rights, starts, ends };
}

/** The size of a split's smaller side. */
export function runtSize({ starts, ends }: Splits, split: number): number {
  return Math.min(split - starts[split], ends[split] - split);
}
