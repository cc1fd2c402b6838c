// Finds the strings near a query: shelf by shelf, through the index or along the shelf, and then by signature.
import { reserve } from "@primlink/threads/assembly/atomics";
import { words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { countEdits } from "./edits";
import {
  begin,
  end,
  isOneWay,
  isWanted,
  limitFor,
  query,
  radius,
  report,
  setStage,
  wantsNearest,
} from "./goal";
import { jaroWinkler } from "./jaro-winkler";
import {
  batch,
  buckets,
  count,
  edgeCount,
  edgeRoom,
  edits,
  entrySignatures,
  entryStrings,
  laterShelf,
  microseconds,
  nextQuery,
  pairCount,
  queries,
  shelfCount,
  shelfLengths,
  shelfStarts,
  signatures,
  size,
  split,
  stamps,
  survivors,
} from "./layout";
import { clearMasks, setMasks } from "./masks";
import { beforeBonus, gapOfEdits, isJaroWinkler, mostBitsByJaro, mostEdits } from "./measures";
import { findBuckets, hashPrefixes } from "./pieces";
import { arePivotsBeyond } from "./pivots";
import { differingBits, lengthOf, textOf } from "./pool";
import { NS_PER_PROBE, NS_PER_SIGNATURE, NS_PER_STEP, NS_PER_SURVIVOR } from "./times";

const NS_PER_CALL: f32 = 2e6;
/** The radius is read again after so many signatures. `survivors` has room for them. */
const STRETCH = 256;

let nanoseconds: f32 = 0;
let length = 0;
let otherLength = 0;
/** What the radius allows between those two lengths. Jaro-Winkler allows less where the first characters differ. */
let allowedEdits = 0;
let allowedBits = 0;
let bitsWithoutBonus = 0;
let batchCount = 0;
let batchLimit = 0;

/** Takes queries in turn, for a few milliseconds or until what they found needs room. */
export function search(_call: i32, total: i32, goal: i32, floor: f64, ceiling: f64, oneWay: bool): void {
  setStage(goal, floor, ceiling, oneWay);
  nanoseconds = 0;
  while (nanoseconds < NS_PER_CALL && max(edgeCount[0], pairCount[0]) < edgeRoom) {
    const turn = reserve(nextQuery, 1);
    if (turn >= total) break;
    if (!begin(queries[turn])) continue;
    length = lengthOf(query);
    setMasks(query);
    hashPrefixes(query);
    stamps[count]++;
    searchShelves();
    clearMasks(query);
    end();
    nanoseconds += 50 + 3 * f32(length);
  }
  reserve(microseconds, i32(nanoseconds / 1000));
}

/** Goes outward from the query's length, since the radius shrinks soonest there. */
function searchShelves(): void {
  const isSplit = split < size;
  const wantsLater = isSplit && !wantsNearest() && query < shelfStarts[laterShelf];
  const first = wantsLater ? laterShelf : 0;
  const last = wantsLater ? shelfCount : laterShelf;
  const isUpward = isOneWay && !isSplit;
  let up = firstShelfOf(length, first, last);
  let down = isUpward ? -1 : up - 1;
  while (up < last || down >= first) {
    if (up < last) up = searchShelf(up, isUpward ? query + 1 : 0) ? up + 1 : last;
    if (down >= first) down = searchShelf(down, 0) ? down - 1 : -1;
  }
}

function firstShelfOf(wanted: i32, low: i32, high: i32): i32 {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (shelfLengths[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Searches a shelf's strings from `least` on. Returns false if its length is out of reach, as are those beyond. */
function searchShelf(shelf: i32, least: i32): bool {
  otherLength = shelfLengths[shelf];
  if (!updateAllowance()) return false;
  const found = findBuckets(shelf, length, allowedEdits);
  for (let bucket = 0; bucket < found; bucket++)
    searchBucket(buckets[2 * bucket], buckets[2 * bucket + 1], least);
  if (found < 0) scanShelf(max(shelfStarts[shelf], least), shelfStarts[shelf + 1]);
  if (batchCount > 0) measureBatch();
  nanoseconds += f32(max(found, 1)) * NS_PER_PROBE;
  return true;
}

/** A substitution changes two bits of a signature at most, and each edit that the lengths call for only one. */
function updateAllowance(): bool {
  if (isJaroWinkler()) {
    bitsWithoutBonus = mostBitsByJaro(radius, length, otherLength);
    allowedBits = mostBitsByJaro(beforeBonus(radius), length, otherLength);
    return allowedBits >= 0;
  }
  allowedEdits = mostEdits(radius, max(length, otherLength));
  allowedBits = 2 * allowedEdits - abs(length - otherLength);
  return allowedEdits >= abs(length - otherLength);
}

function scanShelf(first: i32, last: i32): void {
  for (let start = first; start < last && updateAllowance(); start += STRETCH) {
    const passed = sift(signatures, start, min(start + STRETCH, last));
    for (let slot = 0; slot < passed; slot++) consider(survivors[slot]);
  }
}

/** A string may be in several buckets, so it is stamped with the number of the search. */
function searchBucket(first: i32, last: i32, least: i32): void {
  for (let start = first; start < last; start += STRETCH) {
    const passed = sift(entrySignatures, start, min(start + STRETCH, last));
    for (let slot = 0; slot < passed; slot++) {
      const other = entryStrings[survivors[slot]];
      if (other < least || stamps[other] === stamps[count]) continue;
      stamps[other] = stamps[count];
      consider(other);
    }
  }
}

/** Lists the places whose signatures are near enough. It has no branch to mispredict. */
function sift(list: Span<u64>, first: i32, last: i32): i32 {
  const own = signatures[query];
  const most = allowedBits;
  const output = survivors;
  let passed = 0;
  for (let at = first; at < last; at++) {
    output[passed] = at;
    passed += i32(differingBits(own, list[at]) <= most);
  }
  nanoseconds += f32(last - first) * NS_PER_SIGNATURE + f32(passed) * NS_PER_SURVIVOR;
  return passed;
}

function consider(other: i32): void {
  if (isJaroWinkler()) considerByJaro(other);
  else considerByEdits(other);
}

function considerByEdits(other: i32): void {
  if (!isWanted(other)) return;
  let limit = allowedEdits;
  if (length > 32) {
    limit = mostEdits(limitFor(other), max(length, otherLength));
    if (2 * limit < max(bitsTo(other), abs(length - otherLength)) + abs(length - otherLength)) return;
    if (arePivotsBeyond(query, other, limit)) return;
  }
  batchLimit = max(batchLimit, limit);
  batch[batchCount++] = other;
  if (batchCount === words.LANES) measureBatch();
}

function bitsTo(other: i32): i32 {
  return differingBits(signatures[query], signatures[other]);
}

function considerByJaro(other: i32): void {
  if ((bitsTo(other) > bitsWithoutBonus && textOf(query)[0] !== textOf(other)[0]) || !isWanted(other)) return;
  report(other, jaroWinkler(query, other));
  nanoseconds += f32(otherLength * (1 + (length >> 6))) * NS_PER_STEP;
}

function measureBatch(): void {
  for (let lane = batchCount; lane < words.LANES; lane++) batch[lane] = batch[0];
  nanoseconds += f32(countEdits(length, otherLength, batchLimit)) * NS_PER_STEP;
  for (let lane = 0; lane < batchCount; lane++) {
    if (edits[lane] <= batchLimit) report(batch[lane], gapOfEdits(edits[lane], max(length, otherLength)));
  }
  batchCount = batchLimit = 0;
}
