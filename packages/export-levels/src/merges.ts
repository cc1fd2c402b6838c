/**
 * Visits the merges of a row of items, where `gaps[p]` is the level at which item p joins the one before it.
 * Each joins the items from `start` up to `split` with those from `split` up to `end`.
 */
export function forEachMerge(
  gaps: Int32Array,
  visit: (start: number, split: number, end: number) => void,
): void {
  // The splits that no later one has topped yet, in falling order, after a 0 for the start of the row.
  const open = new Int32Array(gaps.length + 1);
  for (let end = 1, top = 0; end <= gaps.length; end++) {
    for (; top > 0 && (end === gaps.length || gaps[open[top]] <= gaps[end]); top--)
      visit(open[top - 1], open[top], end);
    open[++top] = end;
  }
}

/** The distinct finite heights of a tree's merges, rising. */
export function distinctHeights(heights: Float64Array): Float64Array {
  const sorted = heights.slice(1).sort();
  let count = 0;
  for (const height of sorted)
    if (height < Infinity && height !== sorted[count - 1]) sorted[count++] = height;
  return sorted.subarray(0, count);
}

/** The first index at which some rising values reach a bound; their count, if none does. */
export function firstAtLeast(values: ArrayLike<number>, bound: number, count = values.length): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (values[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns what each level adds into what it holds. */
export function accumulate(gains: Float64Array): Float64Array {
  for (let level = 1; level < gains.length; level++) gains[level] += gains[level - 1];
  return gains;
}
