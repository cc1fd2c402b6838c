// An edge as 64 bits, the lesser of which wins a tie.
import { tieKey } from "@primlink/threads/assembly/union-find";
import { items, LESSER_ITEM, places, ties } from "./layout";

export const NO_EDGE = u64.MAX_VALUE;

export function edgeKey(point: i32, other: i32): u64 {
  return ties === LESSER_ITEM ? tieKey(items[point], items[other]) : tieKey(point, other);
}

export function firstEnd(key: u64): i32 {
  return secondEnd(key >> 32);
}

export function secondEnd(key: u64): i32 {
  return ties === LESSER_ITEM ? places[i32(key)] : i32(key);
}
