// Each item's nearest items, where the gaps are the distances. Copies share the list of their original.
import { climb } from "./levels.js";
import { copiesOf } from "./pool.js";
import type { Run, Stretch } from "./run.js";

/**
 * Fills the lists of the items from `first` on, with the items before the split that are within a ceiling. An item
 * is in its own list. Returns the row of each item's list.
 */
export async function findNearest(
  run: Run,
  first: number,
  ceiling: number,
  progress: Stretch,
): Promise<Int32Array> {
  const { arrays, constants, pool } = run;
  const rows = new Int32Array(constants.size);
  for (const originals of [pool.items, pool.giants]) {
    for (const original of originals) {
      for (let copy = original; copy >= 0; copy = pool.nextCopies[copy]) rows[copy] = original;
    }
  }
  for (const blank of pool.blanks) rows[blank] = pool.blanks[0];
  const isWanted = new Uint8Array(constants.size);
  for (const row of rows.subarray(first)) isWanted[row] = 1;

  let queries = run.select((string) => isWanted[pool.items[string]] > 0);
  await climb(run, { floor: -1, ceiling, progress }, queries.length, async (level) => {
    const seconds = await run.search({ ...level, goal: "nearest", queries, isOneWay: false });
    const secondsEach = seconds / queries.length;
    queries = queries.filter((string) => arrays.listLengths[pool.items[string]] < constants.ranks);
    return { secondsEach, left: queries.length };
  });
  offerBlanks(run, isWanted, ceiling);
  await offerGiants(run, isWanted, ceiling);
  return rows;
}

function offerBlanks(
  { constants, geometry, kernels, pool }: Run,
  isWanted: Uint8Array,
  ceiling: number,
): void {
  const { gapToEmpty = 0 } = geometry;
  if (pool.blanks.length === 0 || gapToEmpty > ceiling) return;
  const blanks = pool.blanks.filter((blank) => blank < constants.split).slice(0, constants.ranks);
  const anyItems = Array.from({ length: Math.min(constants.split, constants.ranks) }, (_, item) => item);
  for (let row = 0; row < constants.size; row++) {
    if (!isWanted[row]) continue;
    for (const item of row === pool.blanks[0] ? anyItems : blanks)
      kernels.offerNeighbour(row, item, gapToEmpty);
  }
}

async function offerGiants(run: Run, isWanted: Uint8Array, ceiling: number): Promise<void> {
  const { constants, geometry, kernels, pool } = run;
  const offer = (row: number, original: number) => {
    if (!isWanted[row] || original >= constants.split) return;
    const limit = Math.min(ceiling, kernels.lastHeight(row));
    const gap = row === original ? 0 : geometry.gapOf(row, original, limit);
    if (gap > limit) return;
    for (const copy of copiesOf(pool, original))
      if (copy < constants.split) kernels.offerNeighbour(row, copy, gap);
  };
  for (const giant of pool.giants) {
    for (const [index, other] of [...pool.giants, ...pool.items].entries()) {
      offer(giant, other);
      if (index >= pool.giants.length) offer(other, giant);
      const pause = run.pause();
      if (pause) await pause;
    }
  }
}

/** The neighbours of the wanted ranks, row after row, with each item left out of its own list. */
export function readNeighbours(
  { arrays: { listItems, listLengths }, constants: { size, ranks } }: Run,
  rows: Int32Array,
  first: number,
  [least, most]: readonly [number, number],
): Int32Array {
  const width = most - least + 1;
  const found = new Int32Array((size - first) * width).fill(-1);
  for (let item = first; item < size; item++) {
    for (let slot = 0, rank = 1; slot < listLengths[rows[item]] && rank <= most; slot++) {
      const other = listItems[rows[item] * ranks + slot];
      if (other !== item && rank++ >= least) found[(item - first) * width + rank - 1 - least] = other;
    }
  }
  return found;
}
