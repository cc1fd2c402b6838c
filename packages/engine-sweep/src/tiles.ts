import type { SweepTeam } from "./layout.js";

/**
 * Cuts the pairs within each group into tiles; with two sides, only the pairs between them. It fills the team's
 * `tiles` again and again, and each time yields how many tiles that is and how many pairs they hold.
 */
export function* cutTiles(
  {
    arrays: { tiles, positions, classEnds, sideStarts: starts },
    constants: { size, split, tileRows, tileColumns },
  }: SweepTeam,
  groups: number,
): Generator<{ count: number; pairs: number }> {
  let count = 0;
  let pairs = 0;
  for (let side = 0; side < 2 * groups; side++) {
    const facing = split < size ? side ^ 1 : side;
    for (let left = starts[side], right = left; left < starts[side + 1]; left = right) {
      right = Math.min(left + tileColumns, classEnds[left]);
      for (let top = starts[facing]; top < starts[facing + 1]; top += tileRows) {
        const bottom = Math.min(top + tileRows, starts[facing + 1]);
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
