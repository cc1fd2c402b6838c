// The item that a thread is searching for, and what it has measured so far.
import { gateOf, leastCosine } from "./bounds";
import { components, cores, lastEpoch, scores, settled, size } from "./layout";
import { countShared, gapBetween, spreadRow } from "./measure";
import { weigh } from "./rows";
import * as shortlist from "./shortlist";

/** A score is a whole number, of which 2 to this power make a cosine of 1. */
export const SCORE_BITS = 18;
export const FULL_SCORE = f64(1 << SCORE_BITS);
/** A row that has been looked at counts on from this score, far above the gate. */
export const DONE = 2 << SCORE_BITS;
/** A search takes about as long over one posting as over this many entries of a row that it measures. */
const ENTRIES_PER_POSTING = 2;
const EFFORT_PER_MEASURE = 12;

export let item = 0;
export let component = 0;
/** Each search counts its scores up from a number above all earlier ones, so none need be cleared. */
export let epoch = 0;
/** The cosine below which no row is wanted. It is Infinity once none is. */
export let least = 0.0;
/** Tallying reads the postings whose shares multiply to at least `cut`, and looks at the rows that score `gate`. */
export let cut = 0.0;
export let gate = 0;
export let effort = 0.0;
let isSpread = false;

export function begin(query: i32): void {
  // No score passes this, though each of its terms is rounded up.
  const span = 2 * DONE + 2 * countShared(query);
  if (lastEpoch[0] > i32.MAX_VALUE - span - 1) {
    memory.fill(scores.at(0), 0, 4 * usize(size));
    memory.fill(settled.at(0), 0, 4 * usize(size));
    lastEpoch[0] = 0;
  }
  epoch = lastEpoch[0] + 1;
  lastEpoch[0] = epoch + span;
  item = query;
  component = components[query];
  setLeast(leastCosine(query, shortlist.limit));
  effort = 0;
  isSpread = false;
  weigh(query, cut);
}

export function end(): void {
  if (isSpread) spreadRow(item, false);
}

export function spend(postings: i32): void {
  effort += postings;
}

/** Settles an item, and says whether it was still open and lies in another component. */
export function claim(other: i32): bool {
  if (settled[other] === epoch) return false;
  settled[other] = epoch;
  return components[other] !== component && cores[other] <= shortlist.limit;
}

export function tryItem(other: i32): void {
  if (!isSpread) spreadRow(item, true);
  isSpread = true;
  spend(EFFORT_PER_MEASURE + countShared(other) / ENTRIES_PER_POSTING);
  if (!shortlist.offer(other, max(gapBetween(item, other, least), max(cores[item], cores[other])))) return;
  // No edge is below the item's core, and any of those at it will do.
  setLeast(cores[item] > 0 && shortlist.limit <= cores[item] ? Infinity : leastCosine(item, shortlist.limit));
}

function setLeast(cosine: f64): void {
  least = cosine;
  cut = (cosine - gateOf(cosine)) * (cosine - gateOf(cosine));
  gate = epoch + i32(gateOf(cosine) * FULL_SCORE);
}
