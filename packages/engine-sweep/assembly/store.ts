import { Span } from "@primlink/threads/assembly/span";
import { mix } from "./bits";
import { slice } from "./codes/slice";
import { storeLeaves } from "./floors/leaves";
import { dimensions, hashes, isFloor, rows, rowWords, staged, stagedItems, stagedWords } from "./layout";
import { quantise } from "./points/quantise";

/** Hashes and stores one call's share of the staged items from `start` to `end`. */
export function storeStaged(call: i32, perCall: i32, start: i32, end: i32): void {
  for (let index = start + call * perCall, last = min(index + perCall, end); index < last; index++) {
    const item = stagedItems[index];
    const values = staged.row(index, stagedWords);
    let hash: u64 = 0;
    if (isFloor || dimensions > 0) {
      const point = changetype<Span<f64>>(values);
      hash = hashPoint(point);
      if (isFloor) storeLeaves(item, point);
      else quantise(item, point);
    } else {
      slice(item, values);
      const row = rows.row(item, rowWords);
      for (let word = 0; word < rowWords; word++) hash = mix(hash, u64(row[word]));
    }
    hashes[item] = i32(mix(hash, 0) >> 32);
  }
}

/** Each step waits for the one before, so the two halves are hashed side by side. Adding 0 turns −0 into 0. */
function hashPoint(point: Span<f64>): u64 {
  let front: u64 = 0;
  let back: u64 = 0;
  for (let axis = 0, opposite = dimensions - 1; axis <= opposite; axis++, opposite--) {
    front = mix(front, reinterpret<u64>(point[axis] + 0));
    back = mix(back, reinterpret<u64>(point[opposite] + 0));
  }
  return mix(mix(front, 0), back);
}
