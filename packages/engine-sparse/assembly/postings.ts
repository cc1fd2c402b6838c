// The index: for each column, a list of the rows that hold it. A posting has the item, its weight, and the share of
// its squares from that column on. The greatest shares come first.
import { reserve } from "@primlink/threads/assembly/atomics";
import { Span } from "@primlink/threads/assembly/span";
import { gateOf, leastCosine } from "./bounds";
import {
  ceiling,
  columns,
  EUCLIDEAN,
  firstShared,
  listCount,
  listStarts,
  listsPerCall,
  measure,
  postings,
  rowsPerCall,
  shares,
  size,
  split,
  starts,
  tails,
  weights,
} from "./layout";
import { rankRow, weigh } from "./rows";
import { sortPairs } from "./sort";

/** With a split, each side has lists of its own. */
export function listOf(column: i32, isLater: bool): i32 {
  return split < size ? 2 * column + i32(isLater) : column;
}

/** Where the entries end that a search could reach. It leaves the item weighed. */
function endOfPrefix(item: i32): i32 {
  // The least cosine of points depends on the norms of all, which are not yet known.
  const least = measure === EUCLIDEAN ? 0 : leastCosine(item, ceiling);
  return weigh(item, (least - gateOf(least)) * (least - gateOf(least)));
}

/** Orders some rows, and counts their postings. */
export function rankRows(call: i32): void {
  for (let item = call * rowsPerCall; item < min((call + 1) * rowsPerCall, size); item++) {
    rankRow(item);
    for (let at = firstShared[item], end = endOfPrefix(item); at < end; at++)
      reserve(listStarts.from(listOf(columns[at], item >= split)), 1);
  }
}

/** Turns each list's count into its end, from which `post` fills it backwards. Returns the count in all. */
export function placePostings(): i32 {
  for (let list = 0; list < listCount; list++) listStarts[list + 1] += listStarts[list];
  return listStarts[listCount];
}

/** The last items go first, so that equal shares are nearly in order already. */
export function post(call: i32): void {
  for (let item = size - 1 - call * rowsPerCall; item >= max(size - (call + 1) * rowsPerCall, 0); item--) {
    for (let at = firstShared[item], end = endOfPrefix(item); at < end; at++) {
      const place = reserve(listStarts.from(listOf(columns[at], item >= split)), -1) - 1;
      postings[place] = (u64(item) << 32) | u64(weights[at - starts[item]]);
      shares[place] = tails[at - starts[item]];
    }
  }
}

export function sortLists(call: i32): void {
  // The bits of shares sort as they do, so their complements sort the other way.
  const keys = changetype<Span<u64>>(shares);
  for (let list = call * listsPerCall; list < min((call + 1) * listsPerCall, listCount); list++) {
    const start = listStarts[list];
    const end = listStarts[list + 1];
    if (end - start < 2) continue;
    for (let at = start; at < end; at++) keys[at] = ~keys[at];
    sortPairs(keys.from(start), postings.from(start), end - start);
    for (let at = start; at < end; at++) keys[at] = ~keys[at];
  }
}

export function itemOf(posting: u64): i32 {
  return i32(posting >> 32);
}

export function weightOf(posting: u64): i32 {
  return i32(posting);
}
