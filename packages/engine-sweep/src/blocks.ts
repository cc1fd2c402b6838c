// The blocks of pairs that a stage sweeps, once the items are dealt. With two sides, only pairs between them count.
import type { Run } from "./run.js";
import type { Block } from "./tiles.js";

/** Some slots. */
export type Range = readonly [start: number, end: number];

/** The slots of each cell, where there is one group and one side. */
export function findCells({ arrays: { items, anchorOf, classEnds, sideStarts } }: Run): Range[] {
  const cells: [number, number][] = [];
  for (let start = 0; start < sideStarts[2]; start = classEnds[start]) {
    // A cell's settled items are a class of their own.
    if (start > 0 && anchorOf[items[start]] === anchorOf[items[start - 1]])
      cells[cells.length - 1][1] = classEnds[start];
    else cells.push([start, classEnds[start]]);
  }
  return cells;
}

export function blocksWithinCells(run: Run): Block[] {
  return findCells(run).map(([start, end]) => [start, end, start, end]);
}

export function blocksAcrossCells(run: Run): Block[] {
  const last = run.arrays.sideStarts[2];
  return findCells(run).flatMap(([start, end]): Block[] => [
    [0, start, start, end],
    [end, last, start, end],
  ]);
}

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
