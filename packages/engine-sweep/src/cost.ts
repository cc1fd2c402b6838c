import type { Task } from "./format.js";
import type { Rows } from "./rows.js";
import { countPairs } from "./tiles.js";

/** What each of an item's neighbours takes in a heap of edges, and in a shortlist. */
const SECONDS_PER_HEAPED = 1.3e-6;
const SECONDS_PER_LISTED = 0.25e-6;
/** A ceiling or a split spares most of the stages, and a ceiling lets the filters reject pairs sooner. */
const SHARE_WITH_FEW_STAGES = 0.5;
const SHARE_UNDER_CEILING = 0.5;
/** Heaps take some 120 bytes for each neighbour, so their length is limited. */
const MOST_HEAPED = 48;
/** Under a floor it is less so, since shortlists there are filled on one thread. */
const MOST_HEAPED_IF_MEASURED = 128;

/** About how long one thread needs. */
export function estimateSeconds(task: Task, rows: Rows): number {
  const { size, ranks, hasCores, goesByRows } = task;
  const share = task.ceiling < Infinity || task.split < size ? SHARE_WITH_FEW_STAGES : 1;
  const sweep =
    share * size * rows.secondsPerItem +
    (task.ceiling < Infinity ? SHARE_UNDER_CEILING : 1) * countPairs(task) * rows.secondsPerPair;
  if (ranks === 0) return 0.02 + sweep;
  const search = size * (goesByRows ? secondsByRows : secondsByHeaps)(size, ranks, rows);
  return 0.02 + sweep + (hasCores ? search : size * ranks * SECONDS_PER_HEAPED);
}

/** Whether to find the cores as cores/by-rows.ts does. */
export function shouldGoByRows(size: number, ranks: number, rows: Rows): boolean {
  if (ranks > (rows.secondsPerCall ? MOST_HEAPED_IF_MEASURED : MOST_HEAPED)) return true;
  return secondsByRows(size, ranks, rows) < secondsByHeaps(size, ranks, rows);
}

function secondsByHeaps(size: number, ranks: number, { secondsPerPair, secondsPerCall = 0 }: Rows): number {
  return (size / 2) * secondsPerPair + ranks * (SECONDS_PER_HEAPED + 3 * secondsPerCall);
}

/** Each pair is met from both ends, and the tree is roughed out again. Calls leave the other threads idle. */
function secondsByRows(size: number, ranks: number, { secondsPerPair, secondsPerCall = 0 }: Rows): number {
  const seconds = size * secondsPerPair + ranks * (SECONDS_PER_LISTED + 2 * secondsPerCall);
  return 12e-6 + (secondsPerCall ? 2 : 1) * seconds;
}
