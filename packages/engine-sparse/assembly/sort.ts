import { Span } from "@primlink/threads/assembly/span";
import { spareKeys, spareLoads } from "./layout";

const FEW = 24;

/** Sorts pairs by key, and then by load. A merge sort, since lists of copies come nearly in order. */
export function sortPairs(keys: Span<u64>, loads: Span<u64>, count: i32): void {
  if (count <= FEW) {
    insertEach(keys, loads, count);
    return;
  }
  const half = count >> 1;
  sortPairs(keys, loads, half);
  sortPairs(keys.from(half), loads.from(half), count - half);
  if (precedes(keys[half], loads[half], keys[half - 1], loads[half - 1])) merge(keys, loads, half, count);
}

function precedes(key: u64, load: u64, otherKey: u64, otherLoad: u64): bool {
  return key === otherKey ? load < otherLoad : key < otherKey;
}

function insertEach(keys: Span<u64>, loads: Span<u64>, count: i32): void {
  for (let next = 1; next < count; next++) {
    const key = keys[next];
    const load = loads[next];
    let at = next;
    for (; at > 0 && precedes(key, load, keys[at - 1], loads[at - 1]); at--) {
      keys[at] = keys[at - 1];
      loads[at] = loads[at - 1];
    }
    keys[at] = key;
    loads[at] = load;
  }
}

function merge(keys: Span<u64>, loads: Span<u64>, half: i32, count: i32): void {
  for (let at = 0; at < half; at++) {
    spareKeys[at] = keys[at];
    spareLoads[at] = loads[at];
  }
  for (let left = 0, right = half, at = 0; left < half; at++) {
    if (right < count && precedes(keys[right], loads[right], spareKeys[left], spareLoads[left])) {
      keys[at] = keys[right];
      loads[at] = loads[right++];
    } else {
      keys[at] = spareKeys[left];
      loads[at] = spareLoads[left++];
    }
  }
}
