import type { NumericArray } from "@primlink/core";
import type { CompressedRows } from "./compressed-rows.js";

/** An item with rising indices from 0, and a value for each. */
interface SparseRow {
  readonly indices: NumericArray;
  readonly values: NumericArray;
}

/** Views of two shared arrays. Entries with one index are summed, as SciPy does, and zeros are left out. It works in place. */
export function toSparseItems(stored: CompressedRows): SparseRow[] {
  const { starts, values } = stored;
  const indices = stored.indices instanceof Float64Array ? Int32Array.from(stored.indices) : stored.indices;
  let to = 0;
  return Array.from({ length: starts.length - 1 }, (_, row) => {
    const [first, end] = [to, starts[row + 1]];
    sortEntries(indices, values, starts[row], end);
    for (let at = starts[row]; at < end; ) {
      const index = indices[at];
      let sum = 0;
      while (at < end && indices[at] === index) sum += values[at++];
      if (sum === 0) continue;
      indices[to] = index;
      values[to++] = sum;
    }
    return { indices: indices.subarray(first, to), values: values.subarray(first, to) };
  });
}

function sortEntries(indices: NumericArray, values: NumericArray, start: number, end: number): void {
  let rising = start + 1;
  while (rising < end && indices[rising - 1] <= indices[rising]) rising++;
  if (rising >= end) return;
  const order = Array.from({ length: end - start }, (_, at) => start + at).sort(
    (a, b) => indices[a] - indices[b],
  );
  for (const all of [indices, values])
    all.set(
      order.map((at) => all[at]),
      start,
    );
}
