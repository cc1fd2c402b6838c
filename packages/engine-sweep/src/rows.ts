import type { RowFormat } from "./format.js";
import { clamp } from "./layout.js";
import type { Run } from "./run.js";

/** What the sweep needs of points, of codes or of a floor. */
export interface Rows {
  /** About how long a kernel takes over one pair, and all else over one item. */
  readonly secondsPerPair: number;
  readonly secondsPerItem: number;
  /** The same for a call of the distance, where the kernels cannot do without. */
  readonly secondsPerCall?: number;
  /** It may read every item, which a mere estimate of the cost must not. */
  findFormat(pause: () => Promise<void> | undefined): Promise<RowFormat> | RowFormat;
  /** Stores every item in a team's memory. */
  store(run: Run): Promise<StoredRows>;
}

/** A kernel's gaps are exact unless its rows have `resolve` or `tighten`. */
export interface StoredRows {
  /** Whether two items are at the least gap, and equally far from every other. */
  areIdentical(a: number, b: number): boolean;
  /** Measures the edges that have no upper bound. */
  readonly resolve?: () => Promise<void>;
  /** Closes the interval of every edge from some index on. */
  readonly tighten?: (first: number) => Promise<void>;
  /** Narrows the intervals where the tree so far shows that too many pairs would need measuring. Says whether it did. */
  readonly sharpen?: () => Promise<boolean>;
  /** Sorts the items into cells, if that will speed up a sweep of so many pairs. Says whether it did. */
  readonly divide?: (pairs: number) => Promise<boolean>;
}

const WORDS_PER_BATCH = 2 ** 18;
const CALLS_PER_BATCH = 16;

/** Stores items a batch at a time: `write` stages one batch while the threads convert the one before. */
export async function storeItems(
  run: Run,
  items: Int32Array,
  write: (item: number, row: number) => void,
): Promise<void> {
  const { stagedItems } = run.arrays;
  const perBatch = clamp(WORDS_PER_BATCH / run.constants.stagedWords, 1, stagedItems.length >> 1);
  const stage = (first: number, start: number) => {
    const batch = items.subarray(first, first + perBatch);
    stagedItems.set(batch, start);
    for (let index = 0; index < batch.length; index++) write(batch[index], start + index);
  };
  stage(0, 0);
  for (let first = 0, start = 0; first < items.length; first += perBatch, start = perBatch - start) {
    const count = Math.min(perBatch, items.length - first);
    const args = [Math.ceil(count / CALLS_PER_BATCH), start, start + count];
    await run.share("storeStaged", CALLS_PER_BATCH, args, () => stage(first + perBatch, perBatch - start));
  }
}

export function everyItem(size: number): Int32Array {
  const items = new Int32Array(size);
  for (let item = 0; item < size; item++) items[item] = item;
  return items;
}

/** The staging area, as coordinates. */
export function stagedCoordinates({ arrays: { staged } }: Run): Float64Array {
  return new Float64Array(staged.buffer, staged.byteOffset, staged.length / 2);
}
