import type { Run } from "./run.js";

/** The pairs of a range of slots, as rows, with another, as columns. */
export type Block = readonly [top: number, bottom: number, left: number, right: number];

/** What a sweep looks for: see assembly/goal.ts. */
export const BETTER_TREE = 0;
export const EXACT_TREE = 1;
export const NEAREST = 2;

/** One pass over some blocks. */
export interface Sweep {
  readonly goal: number;
  readonly blocks: Iterable<Block>;
  /** About how many pairs the blocks hold, and the progress when they are done. */
  readonly pairs: number;
  readonly end: number;
  /** Makes room for more edges. */
  readonly thin: () => Promise<void>;
}

export async function sweepBlocks(run: Run, { goal, blocks, pairs, end, thin }: Sweep): Promise<void> {
  const perPair = Math.max(end - run.progress, 0) / (pairs || 1);
  for (const batch of cutTiles(run, blocks)) {
    const progress = [run.progress, Math.min(run.progress + batch.pairs * perPair, end)] as const;
    await run.team.share("sweepTile", batch.count, { args: [goal], progress, onPause: thin });
    run.progress = Math.max(...progress);
  }
}

/** Fills the team's `tiles` again and again, and each time yields how many tiles that is and how many pairs they hold. */
function* cutTiles(
  { arrays: { tiles, positions, classEnds }, constants: { tileRows, tileColumns } }: Run,
  blocks: Iterable<Block>,
): Generator<{ count: number; pairs: number }> {
  let count = 0;
  let pairs = 0;
  for (const [firstRow, endRow, firstColumn, endColumn] of blocks) {
    let classes = 0;
    for (let left = firstColumn; left < endColumn; left = classEnds[left]) classes++;
    // Narrow tiles do little with each row, so there the rows are few enough to stay in the cache for the next.
    const isNarrow = (classes - 1) * tileColumns > 2 * (endColumn - firstColumn);
    const height = isNarrow ? Math.min(tileColumns / 2, tileRows) : tileRows;
    for (let top = firstRow; top < endRow; top += height) {
      const bottom = Math.min(top + height, endRow);
      for (let left = firstColumn, right = left; left < endColumn; left = right) {
        right = Math.min(left + tileColumns, classEnds[left], endColumn);
        // Each pair is met once, with its earlier item as the row.
        if (classEnds[top] >= bottom && positions[top] >= positions[right - 1]) continue;
        tiles[4 * count] = top;
        tiles[4 * count + 1] = bottom;
        tiles[4 * count + 2] = left;
        tiles[4 * count + 3] = right;
        pairs += (bottom - top) * (right - left);
        if (4 * ++count < tiles.length) continue;
        yield { count, pairs };
        count = pairs = 0;
      }
    }
  }
  yield { count, pairs };
}

/** The pairs that a run has to look at among so many distinct items. */
export function countPairs({ size, split }: { size: number; split: number }, distinct = size): number {
  return (distinct / size) ** 2 * (split < size ? split * (size - split) : size ** 2 / 2);
}
