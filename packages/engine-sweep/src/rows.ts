import type { DescribeItem } from "@primlink/core";
import type { RowFormat, SweepTeam } from "./layout.js";

/** What the sweep needs of points or of codes. */
export interface Rows {
  readonly format: RowFormat;
  /** About how long a kernel takes over one pair. */
  readonly secondsPerPair: number;
  /** Stores every item in a team's memory. */
  store(team: SweepTeam, describe: DescribeItem): Promise<StoredRows>;
}

export interface StoredRows {
  areIdentical(a: number, b: number): boolean;
  /** The exact length of an edge. Absent if the kernel's lengths are exact. */
  readonly measure?: (a: number, b: number) => number;
  /** Tightens the intervals where the tree so far shows that too many pairs would need measuring. Says whether it did. */
  readonly sharpen?: (progress: number) => Promise<boolean>;
}

/** Stores items a batch at a time: `write` stages each, and the threads convert them. */
export async function storeItems(
  team: SweepTeam,
  items: Int32Array,
  progress: number,
  write: (item: number, row: number) => void,
): Promise<void> {
  const { stagedItems } = team.arrays;
  for (let first = 0; first < items.length; first += stagedItems.length) {
    const batch = items.subarray(first, first + stagedItems.length);
    stagedItems.set(batch);
    for (let row = 0; row < batch.length; row++) write(batch[row], row);
    const perCall = Math.ceil(batch.length / 32);
    await team.share("storeStaged", 32, { args: [perCall, batch.length], progress: [progress, progress] });
  }
}

export function everyItem(size: number): Int32Array {
  return new Int32Array(size).map((_, item) => item);
}
