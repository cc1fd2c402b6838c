import type { Task } from "./format.js";
import type { Rows } from "./rows.js";
import { countPairs } from "./tiles.js";

/** What each of an item's neighbours takes in a heap of edges, and in a shortlist. */
const SECONDS_PER_HEAPED = 1.3e-6;
const SECONDS_PER_LISTED = 0.25e-6;
/** A ceiling spares most of the stages, and lets the filters reject pairs sooner. */
const SHARE_UNDER_CEILING = 0.55;
const SECONDS_TO_START = 0.02;
/** Heaps take some 120 bytes for each neighbour, so their length is limited. */
const MOST_HEAPED = 48;
/** Under a floor it is less so, since shortlists there are filled on one thread. */
const MOST_HEAPED_IF_MEASURED = 128;

/** About how long one thread needs. */
export function estimateSeconds(task: Task, rows: Rows): number {
  const { size, ranks, hasCores, goesByRows } = task;
  const share = task.ceiling < Infinity ? SHARE_UNDER_CEILING : 1;
  const sweep =
    SECONDS_TO_START + share * (size * rows.secondsPerItem + countPairs(task) * rows.secondsPerPair);
  if (ranks === 0) return sweep;
  const search = size * (goesByRows ? secondsByRows : secondsByHeaps)(size, ranks, rows);
  return sweep + (hasCores ? search : size * ranks * SECONDS_PER_HEAPED);
}

/** Whether to find the cores as cores/by-rows.ts does. */
export function shouldGoByRows(size: number, ranks: number, rows: Rows): boolean {
  if (ranks > (rows.secondsPerCall ? MOST_HEAPED_IF_MEASURED : MOST_HEAPED)) return true;
  return secondsByRows(size, ranks, rows) < secondsByHeaps(size, ranks, rows);
}

function secondsByHeaps(size: number, ranks: number, { secondsPerPair, secondsPerCall = 0 }: Rows): number {
  return (size / 2) * secondsPerPair + ranks * (SECONDS_PER_HEAPED + 6 * secondsPerCall);
}

/** Each pair is met from both ends, and the tree is roughed out again. Calls leave the other threads idle. */
function secondsByRows(size: number, ranks: number, { secondsPerPair, secondsPerCall = 0 }: Rows): number {
  const sweep = (secondsPerCall ? 2 : 1) * size * secondsPerPair;
  return 12e-6 + sweep + ranks * (SECONDS_PER_LISTED + 2 * secondsPerCall);
}
