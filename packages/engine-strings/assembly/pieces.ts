// The index. Within k edits, one of any k + 1 pieces of a string stands unchanged in the other (Li, Deng, Wang and
// Feng, 2011). All strings of a shelf are cut alike, and each piece has a table with as many buckets as strings.
import { reserve } from "@primlink/threads/assembly/atomics";
import { Span } from "@primlink/threads/assembly/span";
import {
  bucketStarts,
  buckets,
  cuts,
  entryCount,
  entryRoom,
  entrySignatures,
  entryStrings,
  longest,
  microseconds,
  mostPieces,
  powers,
  prefixHashes,
  shelfEntries,
  shelfLengths,
  shelfPieces,
  shelfStarts,
  signatures,
  surprises,
} from "./layout";
import { mostEdits, mostEditsToLonger } from "./measures";
import { differingBits, lengthOf, textOf } from "./pool";
import { NS_PER_ENTRY, NS_PER_PROBE, NS_PER_SIGNATURE, NS_PER_STEP } from "./times";

const BASE: u32 = 0x01000193;
const SAMPLED_PAIRS = 512;

export function listPowers(): void {
  powers[0] = 1;
  for (let at = 0; at < longest; at++) powers[at + 1] = powers[at] * BASE;
}

/** Indexes a shelf for searches within a gap, if some number of them would gain by that. */
export function indexShelf(shelf: i32, gap: f64, isFromShorter: bool, searches: i32): void {
  const length = shelfLengths[shelf];
  const count = countOn(shelf);
  const pieces = 1 + (isFromShorter ? mostEdits(gap, length) : mostEditsToLonger(gap, length));
  shelfPieces[shelf] = 0;
  if (pieces > min(length, mostPieces) || !isWorthIndexing(shelf, pieces, searches)) return;
  if (entryCount[0] > entryRoom) return;
  const first = reserve(entryCount, pieces * (count + 1));
  if (first + pieces * (count + 1) > entryRoom) return;
  shelfPieces[shelf] = pieces;
  shelfEntries[shelf] = first;
  chooseCuts(shelf, pieces);
  for (let piece = 0; piece < pieces; piece++) fillTable(shelf, piece);
  reserve(microseconds, i32((f32(pieces * count) * NS_PER_ENTRY) / 1000));
}

function countOn(shelf: i32): i32 {
  return shelfStarts[shelf + 1] - shelfStarts[shelf];
}

function cutsOf(shelf: i32): Span<i32> {
  return cuts.row(shelf, mostPieces + 1);
}

function sampleOf(shelf: i32, index: i32): i32 {
  return shelfStarts[shelf] + bucketOf(u32(index), countOn(shelf));
}

function isWorthIndexing(shelf: i32, pieces: i32, searches: i32): bool {
  let passed = 0;
  for (let pair = 0; pair < 64; pair++) {
    const bits = differingBits(
      signatures[sampleOf(shelf, 2 * pair)],
      signatures[sampleOf(shelf, 2 * pair + 1)],
    );
    passed += i32(bits < 2 * pieces);
  }
  const steps = min(shelfLengths[shelf], 32 + 2 * pieces);
  const perString = NS_PER_SIGNATURE + (f32(passed * steps) / 256) * NS_PER_STEP;
  const probes = (pieces * (pieces + 2)) / 3;
  // Only about a quarter of the searches come to any one shelf.
  const paysForBuilding = (f32(searches) / 4) * perString > f32(pieces) * NS_PER_ENTRY;
  return paysForBuilding && f32(countOn(shelf)) * perString > f32(probes) * NS_PER_PROBE;
}

/** Cuts a shelf into pieces that tell its strings apart equally well, so that none is only a common start or end. */
function chooseCuts(shelf: i32, pieces: i32): void {
  const length = shelfLengths[shelf];
  const ends = cutsOf(shelf);
  let left = weighPlaces(shelf);
  let at = 0;
  ends[0] = 0;
  for (let piece = 1; piece < pieces; piece++) {
    const rest = left - left / f32(pieces - piece + 1);
    left -= surprises[at++];
    while (at < length - (pieces - piece) && left - surprises[at] / 2 > rest) left -= surprises[at++];
    ends[piece] = at;
  }
  ends[pieces] = length;
}

/** A place's surprise is −log of the chance that two strings agree there, given that they did just before. */
function weighPlaces(shelf: i32): f32 {
  const length = shelfLengths[shelf];
  const agreeing = prefixHashes;
  const pairs = min(countOn(shelf), SAMPLED_PAIRS);
  memory.fill(agreeing.at(0), 0, 4 * length);
  memory.fill(surprises.at(0), 0, 4 * length);
  for (let pair = 0; pair < pairs; pair++) {
    const a = textOf(sampleOf(shelf, 2 * pair));
    const b = textOf(sampleOf(shelf, 2 * pair + 1));
    for (let at = 0; at < length; at++) {
      if (at > 0 && a[at - 1] !== b[at - 1]) continue;
      agreeing[at]++;
      surprises[at] += f32(a[at] === b[at]);
    }
  }
  let total: f32 = 0;
  for (let at = 0; at < length; at++) {
    // The bits of a float rise about as its logarithm does.
    surprises[at] = f32(
      reinterpret<i32>((f32(agreeing[at]) + 4) / (surprises[at] + 1)) - reinterpret<i32>(f32(1)),
    );
    total += surprises[at];
  }
  return total;
}

function tableOf(shelf: i32, piece: i32): i32 {
  return shelfEntries[shelf] + piece * (countOn(shelf) + 1);
}

function fillTable(shelf: i32, piece: i32): void {
  const count = countOn(shelf);
  const ends = bucketStarts.from(tableOf(shelf, piece));
  memory.fill(ends.at(0), 0, 4 * (count + 1));
  for (let string = shelfStarts[shelf]; string < shelfStarts[shelf + 1]; string++)
    ends[bucketOfPiece(shelf, piece, string)]++;
  for (let bucket = 0, end = tableOf(shelf, piece); bucket <= count; bucket++)
    ends[bucket] = end += ends[bucket];
  for (let string = shelfStarts[shelf + 1] - 1; string >= shelfStarts[shelf]; string--) {
    const entry = --ends[bucketOfPiece(shelf, piece, string)];
    entryStrings[entry] = string;
    entrySignatures[entry] = signatures[string];
  }
}

function bucketOfPiece(shelf: i32, piece: i32, string: i32): i32 {
  const text = textOf(string);
  let hash: u32 = 0;
  for (let at = cutsOf(shelf)[piece], end = cutsOf(shelf)[piece + 1]; at < end; at++)
    hash = hash * BASE + text[at];
  return bucketOf(hash, countOn(shelf));
}

function bucketOf(hash: u32, count: i32): i32 {
  const mixed = hash * 0x85ebca6b;
  return i32((u64((mixed ^ (mixed >>> 15)) * 0x9e3779b1) * u64(count)) >> 32);
}

/** With these, the hash of any stretch of the query takes one step. */
export function hashPrefixes(query: i32): void {
  const text = textOf(query);
  prefixHashes[0] = 0;
  for (let at = 0; at < lengthOf(query); at++) prefixHashes[at + 1] = prefixHashes[at] * BASE + text[at];
}

/**
 * Lists the start and end of each bucket of a shelf that may hold a string within some edits of the query, and returns
 * how many there are; or −1 if the whole shelf is less to read. Some unchanged piece i has at most i edits before it
 * and `edits` − i after it, which bounds how far it has moved.
 */
export function findBuckets(shelf: i32, length: i32, edits: i32): i32 {
  if (edits >= shelfPieces[shelf]) return -1;
  const excess = length - shelfLengths[shelf];
  let found = 0;
  let entries = 0;
  for (let piece = 0; piece <= edits; piece++) {
    const table = bucketStarts.from(tableOf(shelf, piece));
    const start = cutsOf(shelf)[piece];
    const width = cutsOf(shelf)[piece + 1] - start;
    const last = min(start + min(piece, excess + edits - piece), length - width);
    for (let at = max(start + max(-piece, excess - edits + piece), 0); at <= last; at++, found++) {
      const bucket = bucketOf(prefixHashes[at + width] - prefixHashes[at] * powers[width], countOn(shelf));
      buckets[2 * found] = table[bucket];
      buckets[2 * found + 1] = table[bucket + 1];
      entries += table[bucket + 1] - table[bucket];
    }
  }
  return entries > countOn(shelf) ? -1 : found;
}
