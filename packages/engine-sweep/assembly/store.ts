import { Span } from "@primlink/threads/assembly/span";
import { dimensions, hashes, staged, stagedItems, stagedWords } from "./layout";
import { quantise } from "./quantise";
import { slice } from "./slice";

/** Hashes and stores one call's share of the `count` staged items. */
export function storeStaged(call: i32, perCall: i32, count: i32): void {
  for (let index = call * perCall, end = min(index + perCall, count); index < end; index++) {
    const item = stagedItems[index];
    const values = staged.row(index, stagedWords);
    if (dimensions > 0) {
      const point = changetype<Span<f64>>(values);
      let hash: u64 = 0;
      // Adding 0 turns −0 into 0.
      for (let axis = 0; axis < dimensions; axis++) hash = mix(hash, reinterpret<u64>(point[axis] + 0));
      hashes[item] = i32(mix(hash, 0) >> 32);
      quantise(item, point);
    } else {
      let hash: u64 = 0;
      for (let word = 0; word < stagedWords; word++) hash = mix(hash, u64(values[word]));
      hashes[item] = i32(mix(hash, 0) >> 32);
      slice(item, values);
    }
  }
}

export function mix(hash: u64, value: u64): u64 {
  const GOLDEN = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
  return (hash ^ (hash >> 32) ^ value) * GOLDEN;
}
