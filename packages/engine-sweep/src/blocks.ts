// The blocks of pairs that a stage sweeps, once the items are dealt. With two sides, only pairs between them count.
import type { Run } from "./run.js";
import type { Block } from "./tiles.js";

/** The pairs within each of the first groups. */
export function* blocksWithin(run: Run, groups: number): Generator<Block> {
  const { sideStarts } = run.arrays;
  for (let group = 0; group < groups; group++) {
    if (sideStarts[2 * group + 2] - sideStarts[2 * group] > 1) yield* blocksBetween(run, group, group);
  }
}

/** Of two groups, the pairs that have an item in the second. */
export function blocksWithSecondGroup(run: Run): Block[] {
  return [...blocksBetween(run, 0, 1), ...blocksBetween(run, 1, 0), ...blocksBetween(run, 1, 1)];
}

function blocksBetween(
  { arrays: { sideStarts }, constants: { size, split } }: Run,
  rows: number,
  columns: number,
): Block[] {
  const block = (a: number, b: number): Block => [
    sideStarts[a],
    sideStarts[a + 1],
    sideStarts[b],
    sideStarts[b + 1],
  ];
  if (split === size) return [block(2 * rows, 2 * columns)];
  return [block(2 * rows + 1, 2 * columns), block(2 * rows, 2 * columns + 1)];
}
