// Counts what the sets of one group share with all others, a set to a lane. Their members are mostly the same, and the
// list of each is read once for all of them.
import { bytes } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { counts, held, holders, listStarts, masks, members, met, overlaps, width } from "./layout";

/** Lists in `met` the sets that overlap some lanes of the group at `first`, with their `overlaps`. Returns how many they are. */
export function countOverlaps(first: i32, lanes: i32): i32 {
  let heldCount = 0;
  for (; lanes !== 0; lanes &= lanes - 1) {
    const row = members.row(first + ctz(lanes), width);
    for (let slot = 0; slot < width; slot++) {
      const vector = counts.row(row[slot], bytes.LANES);
      if (bytes.isZero(bytes.read(vector.at(0)))) held[heldCount++] = row[slot];
      vector[ctz(lanes)] = 1;
    }
  }
  gather(held, heldCount, masks);

  let metCount = 0;
  for (let index = 0; index < heldCount; index++) {
    const mask = bytes.read(masks.at(index * bytes.LANES));
    for (let at = listStarts[held[index]], end = listStarts[held[index] + 1]; at < end; at++) {
      const other = holders[at];
      const before = bytes.read(counts.at(other * bytes.LANES));
      bytes.write(counts.at(other * bytes.LANES), bytes.add(before, mask));
      if (bytes.isZero(before)) met[metCount++] = other;
    }
  }
  gather(met, metCount, overlaps);
  return metCount;
}

/** Moves the vectors of some sets or members out of `counts`. */
function gather(list: Span<i32>, length: i32, target: Span<u8>): void {
  for (let index = 0; index < length; index++) {
    const address = counts.at(list[index] * bytes.LANES);
    bytes.write(target.at(index * bytes.LANES), bytes.read(address));
    bytes.write(address, bytes.splat(0));
  }
}
