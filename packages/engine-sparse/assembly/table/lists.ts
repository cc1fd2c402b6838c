// Puts sets that overlap side by side, and lists the sets that hold each member. From then on, both sets and members
// go by their places in that order.
import { reserve } from "@primlink/threads/assembly/atomics";
import {
  firstFollowers,
  holders,
  listStarts,
  members,
  nextFollowers,
  order,
  places,
  seeds,
  setsPerCall,
  size,
  states,
  width,
} from "./layout";

/** As many sets as the widest vector has lanes. */
const GROUP = 16;
const UNSEEN: u8 = 0;
const SEEN: u8 = 1;
const PLACED: u8 = 2;

let placed = 0;
let opened = 0;
let seedCount = 0;
let unseen = 0;

/** The first write to fresh memory is slow, so all threads make it: for the table as given, or for its copy in order. */
export function clearTable(call: i32, isCopy: bool): void {
  const count = min(setsPerCall, size - call * setsPerCall) * width;
  memory.fill((isCopy ? members : holders).at(call * setsPerCall * width), 0, 4 * usize(count));
}

/** No set names an outlier, or most of a crowd of copies. So each set also follows its first member, on one thread. */
export function linkFollowers(first: i32, end: i32): void {
  for (let set = first; set < end; set++) {
    const leader = holders.row(set, width)[0];
    nextFollowers[set] = firstFollowers[leader];
    firstFollowers[leader] = set + 1;
  }
}

/**
 * Places the sets up to some place, on one thread. Where members are near items, as among neighbours, the sets that a set
 * names overlap it. So a group grows from a seed by those, and what it has no room for seeds the next. Any order is correct.
 */
export function extendOrder(end: i32): void {
  while (placed < end) {
    if (opened === placed) place(nextSeed());
    const row = holders.row(order[opened++], width);
    for (let slot = 0; slot < width; slot++) {
      const other = row[slot];
      if (states[other] === PLACED) continue;
      if (placed % GROUP > 0) {
        place(other);
        continue;
      }
      opened = placed;
      sow(other);
    }
  }
}

function place(set: i32): void {
  states[set] = PLACED;
  places[set] = placed;
  order[placed++] = set;
  for (let next = firstFollowers[set]; next > 0; next = nextFollowers[next - 1]) sow(next - 1);
}

function sow(set: i32): void {
  if (states[set] !== UNSEEN) return;
  states[set] = SEEN;
  seeds[seedCount++] = set;
}

function nextSeed(): i32 {
  while (seedCount > 0) if (states[seeds[--seedCount]] !== PLACED) return seeds[seedCount];
  while (states[unseen] === PLACED) unseen++;
  return unseen;
}

/** Copies some sets to their places, and counts each member's holders. */
export function copyInOrder(call: i32): void {
  const first = call * setsPerCall;
  const end = min(first + setsPerCall, size);
  // Three loops, since reads from all over overlap only in short ones.
  for (let set = first; set < end; set++)
    for (let slot = 0, row = holders.row(order[set], width); slot < width; slot++)
      members[set * width + slot] = row[slot];
  for (let at = first * width; at < end * width; at++) members[at] = places[members[at]];
  for (let at = first * width; at < end * width; at++) reserve(listStarts.from(members[at]), 1);
}

/** Turns each list's count into its end, from which it is filled backwards. Returns the sum of the counts' squares. */
export function placeLists(): f64 {
  let squares = 0.0;
  for (let member = 0, end = 0; member <= size; member++) {
    squares += f64(listStarts[member]) * listStarts[member];
    end += listStarts[member];
    listStarts[member] = end;
  }
  return squares;
}

export function listHolders(call: i32): void {
  for (let set = call * setsPerCall, end = min(set + setsPerCall, size); set < end; set++) {
    for (let at = set * width; at < (set + 1) * width; at++)
      holders[reserve(listStarts.from(members[at]), -1) - 1] = set;
  }
}
