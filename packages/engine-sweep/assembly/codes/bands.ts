// Hashes each band of an item's columns to a bucket: see src/codes/bands.ts.
import { Span } from "@primlink/threads/assembly/span";
import { mix } from "../bits";
import { bands, buckets, hasMask, places, planes, rows, rowWords, size, sketchWords } from "../layout";

/** Fills the buckets of one call's share of the items. */
export function hashBands(call: i32, perCall: i32): void {
  for (let item = call * perCall, end = min(item + perCall, size); item < end; item++) {
    const slices = rows.row(item, rowWords).from(sketchWords);
    for (let band = 0; band < bands; band++) {
      const hash = hashPlaces(slices, startOf(band), startOf(band + 1));
      buckets.row(band, size)[item] = i32(((hash >> 32) * u64(size)) >> 32);
    }
  }
}

function startOf(band: i32): i32 {
  return i32((i64(places) * band) / bands);
}

function hashPlaces(slices: Span<i32>, start: i32, end: i32): u64 {
  let hash: u64 = 0;
  for (let place = start; place < end; place = (place | 31) + 1) {
    const slice = slices.row(place >> 5, planes + i32(hasMask));
    const within = i32(u32.MAX_VALUE >> (32 - min(end - (place & ~31), 32))) & (-1 << (place & 31));
    for (let plane = 0; plane < planes; plane++) hash = mix(hash, u64(u32(slice[plane] & within)));
  }
  return mix(hash, 0);
}
