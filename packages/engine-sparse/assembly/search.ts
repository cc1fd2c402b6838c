// Finds an item's nearest rows in other components. Rows are in the order of their rarest columns. If the shares of
// two rows' squares from some column on are α and β, all that they have in common from there adds at most √(αβ) to
// their cosine. So a search reads only the starts of the lists of the query's first columns.
import { leastGap, strangerGap } from "./bounds";
import { BLOCK_BITS } from "./components";
import {
  byNorm,
  columns,
  components,
  cursors,
  firstShared,
  JACCARD,
  jumps,
  limits,
  listStarts,
  measure,
  nextOutside,
  owners,
  postings,
  queries,
  queriesPerCall,
  scores,
  shares,
  size,
  split,
  starts,
  tails,
  weights,
} from "./layout";
import { itemOf, listOf, weightOf } from "./postings";
import * as query from "./query";
import { UNIT } from "./rows";
import * as shortlist from "./shortlist";

const TALLYING = 0;
const MEASURING = 1;
/** The effort that tallying gets before measuring has a turn, and the share of that which measuring then gets. */
const TURN = 4096;
const MEASURING_SHARE = 0.125;
/** A bound this near to the limit is the same number but for rounding. */
const TIE = 1.0 / f64(1 << 18) / f64(1 << 18);

/** Keeps a difference of shares from rounding to below 0. */
const SPARE = 1e-12;

export function search(call: i32, count: i32, wanted: i32): void {
  for (let slot = call * queriesPerCall; slot < min((call + 1) * queriesPerCall, count); slot++) {
    shortlist.open(slot, wanted, limits[slot]);
    query.begin(queries[slot]);
    readLists();
    visitStrangers();
    query.end();
    shortlist.close(slot);
  }
}

/**
 * Two ways take turns, and the first to end settles the search. Tallying is mostly far faster. Measuring can stop at
 * the very first tie, which is the only way past a crowd of copies, or a column that is all that many rows share.
 */
function readLists(): void {
  for (let way = TALLYING; way <= MEASURING; way++) {
    cursors[2 * way] = firstShared[query.item];
    cursors[2 * way + 1] = 0;
  }
  while (
    !advance(TALLYING, query.effort + TURN) &&
    !advance(MEASURING, query.effort + MEASURING_SHARE * TURN)
  );
}

/** Reads on in one way until the effort is spent, and returns whether it came to the end. */
function advance(way: i32, effort: f64): bool {
  const start = starts[query.item];
  const isEarlier = query.item < split;
  for (
    let at = cursors[2 * way], resumed = cursors[2 * way + 1];
    at < starts[query.item + 1];
    at++, resumed = 0
  ) {
    const share = tails[at - start];
    if (share < cutOf(way)) break;
    const list = listOf(columns[at], isEarlier);
    const end = listStarts[list + 1];
    for (let place = max(listStarts[list], resumed); place < end && share * shares[place] >= cutOf(way); ) {
      const block = place >> BLOCK_BITS;
      if (owners[block] === query.component) {
        place = jumps[block];
        continue;
      }
      if (query.effort > effort) {
        cursors[2 * way] = at;
        cursors[2 * way + 1] = place;
        return false;
      }
      const stop = min((block + 1) << BLOCK_BITS, end);
      query.spend(stop - place);
      if (way === TALLYING) tally(place, stop, at - start);
      else if (!measureEach(place, stop, share)) break;
      place = stop;
    }
  }
  return true;
}

function cutOf(way: i32): f64 {
  return way === TALLYING ? query.cut : square(query.least);
}

/** Adds up each row's products with the query. A row that is wanted must pass the gate, so no other is looked at. */
function tally(first: i32, end: i32, slot: i32): void {
  const epoch = query.epoch;
  const weight = weights[slot];
  for (let place = first; place < end; place++) {
    const posting = postings[place];
    const other = itemOf(posting);
    const score = max(scores[other], epoch) + ((weight * weightOf(posting)) >> (30 - query.SCORE_BITS)) + 1;
    scores[other] = score;
    // One comparison passes over the rows below the gate and those that are done.
    if (u32(score - query.gate) >= u32(3 * (query.DONE >> 2))) continue;
    scores[other] = epoch + query.DONE;
    if (canReach(f64(score - epoch) / query.FULL_SCORE, slot, place) && query.claim(other))
      query.tryItem(other);
  }
}

/**
 * Whether a row may be wanted, given its score up to a posting. Sets of a and b members have at most min(αa, βb) more
 * in common, and need a cosine of `least` × (a + b) / 2√(ab). Their weights tell √(b / a), but for rounding.
 */
function canReach(score: f64, slot: i32, place: i32): bool {
  const weight = weights[slot];
  const otherWeight = weightOf(postings[place]);
  const rest = shareAfter(tails[slot], weight);
  const otherRest = shareAfter(shares[place], otherWeight);
  if (measure !== JACCARD) return score + sqrt(rest * otherRest) >= query.least;
  const low = f64(weight - 1) / otherWeight;
  const high = f64(weight) / (otherWeight - 1);
  return score + min(rest / low, otherRest * high) >= (query.least * (low + 1 / high)) / 2;
}

/** At least the share that is left after an entry, whose weight was rounded up. */
function shareAfter(share: f64, weight: i32): f64 {
  return share - square((weight - 1) / UNIT) + SPARE;
}

/** Measures every row, and returns false at the first that rules out the rest of its list. */
function measureEach(first: i32, end: i32, share: f64): bool {
  for (let place = first; place < end; place++) {
    const other = itemOf(postings[place]);
    if (isTooLate(other, leastGap(query.item, share, shares[place]), TIE)) return false;
    if (query.claim(other)) query.tryItem(other);
  }
  return true;
}

/** Rows that share no column with the query are in none of its lists. The nearest of them are those of least norm. */
function visitStrangers(): void {
  const isEarlier = query.item < split && split < size;
  const end = isEarlier ? size : split;
  const patience = query.effort + TURN;
  for (let place = isEarlier ? split : 0; place < end && query.least <= 1; ) {
    const other = byNorm[place];
    if (isTooLate(other, strangerGap(query.item, other), query.effort > patience ? TIE : 0)) break;
    if (query.claim(other)) query.tryItem(other);
    place = components[other] === query.component ? nextOutside[place] : place + 1;
  }
}

/** Whether nothing is wanted from an item on, where the bounds rise and equal ones are in the order of their items. */
function isTooLate(other: i32, bound: f64, tie: f64): bool {
  if (bound * (1 - TIE) > shortlist.limit) return true;
  return other > shortlist.lastItem && bound * (1 + tie) >= shortlist.limit;
}

function square(value: f64): f64 {
  return value * value;
}
