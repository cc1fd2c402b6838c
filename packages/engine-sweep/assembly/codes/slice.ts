// Codes are kept bit-sliced: for every 32 of them, a word per bit of the code and, if codes can be missing, a
// word that says which are present. Two codes differ where any of their words do.
//
// A long row begins with a sketch, laid out as codes of one bit. Each bit is a hash of a block of columns, and is
// missing if any of them is. Two rows differ in every block where their sketches do, so in at least as many columns.
import { Span } from "@primlink/threads/assembly/span";
import { mix } from "../bits";
import {
  codeBits,
  hasMask,
  isSets,
  planes,
  rows,
  rowWords,
  setSizes,
  sketchWords,
  stagedWords,
} from "../layout";

/** Stores an item from its codes, each `codeBits` wide, which it overwrites. */
export function slice(item: i32, codes: Span<i32>): void {
  const row = rows.row(item, rowWords);
  const mask = i32(hasMask);
  for (let word = 0; word < sketchWords; word++) row[word] = -(word & mask);
  let target = row.from(sketchWords);
  let members = 0;
  for (let first = 0, block = 0; first < stagedWords; first += codeBits) {
    const slices = codes.from(first);
    transpose(slices);
    // Every code is hashed by the parity of some of its bits: the lowest, and others that change with the column.
    let chosen = i32(mix(0, first + 1) >> 32);
    let hash = slices[0];
    let present = hash;
    target[0] = hash;
    for (let plane = 1; plane < planes; plane++) {
      target[plane] = slices[plane];
      present |= slices[plane];
      hash ^= slices[plane] & chosen;
      chosen = rotl(chosen, 5) * 0x2c1b3c6d;
    }
    if (hasMask) target[planes] = present;
    target = target.from(planes + mask);
    members += popcnt(present);
    if (sketchWords === 0) continue;
    row[block] ^= hash;
    if (hasMask) row[block + 1] &= present;
    block = block + 1 + mask < sketchWords ? block + 1 + mask : 0;
  }
  if (isSets) setSizes[item] = members;
}

/**
 * Turns 32 codes into words of which the p-th holds bit p of each, by swapping ever smaller squares of bits.
 * Which bit of a word a code gets does not matter, as it is always the same.
 */
function transpose(words: Span<i32>): void {
  for (let side = codeBits >> 1; side > 0; side >>= 1) {
    // Runs of `side` ones and zeros in turn.
    const mask = i32(u32.MAX_VALUE / u32((1 << side) + 1));
    for (let word = 0; word < codeBits; word = (word + side + 1) & ~side) {
      const swapped = ((words[word] >>> side) ^ words[word + side]) & mask;
      words[word + side] ^= swapped;
      words[word] ^= swapped << side;
    }
  }
}
