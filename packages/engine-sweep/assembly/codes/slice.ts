// Codes are kept bit-sliced: for every 32 of them, a word per bit of the code and, if codes can be missing, a
// word that says which are present. Two codes differ where any of their words do.
//
// A long row begins with a sketch, laid out as codes of one bit. Each bit stands for a block of columns: it says
// whether an odd number of them differ from a reference row, and is missing if any of them is. Two rows differ in
// every block where their sketches do. With the commonest codes as the reference, few differences go unseen.
import { Span } from "@primlink/threads/assembly/span";
import {
  bands,
  buckets,
  codeBits,
  columns,
  hasMask,
  isSets,
  planes,
  reference,
  rows,
  rowWords,
  setSizes,
  size,
  sketchWords,
  stagedWords,
} from "../layout";

/** Slices the codes in `reference` where they are. */
export function sliceReference(): void {
  for (let first = 0; first < stagedWords; first += codeBits) transpose(reference.from(first));
}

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
    let present = 0;
    let unusual = 0;
    for (let plane = 0; plane < planes; plane++) {
      target[plane] = slices[plane];
      present |= slices[plane];
      unusual |= slices[plane] ^ reference[first + plane];
    }
    if (hasMask) target[planes] = present;
    target = target.from(planes + mask);
    members += popcnt(present);
    if (sketchWords === 0) continue;
    row[block] ^= unusual;
    if (hasMask) row[block + 1] &= present;
    block = block + 1 + mask < sketchWords ? block + 1 + mask : 0;
  }
  if (isSets) setSizes[item] = members;
  if (hasMask && bands > 0) buckets.row(bands, size)[item] = i32(members < columns);
}

/**
 * Turns 32 codes into words of which the p-th holds bit p of each, by swapping ever smaller squares of bits.
 * Which bit of a word a code gets does not matter, as it is always the same.
 */
function transpose(codes: Span<i32>): void {
  if (codeBits > 16) inline.always(swapSquares(codes, 16, 0x0000ffff));
  if (codeBits > 8) inline.always(swapSquares(codes, 8, 0x00ff00ff));
  if (codeBits === 1) return;
  inline.always(swapSquares(codes, 4, 0x0f0f0f0f));
  inline.always(swapSquares(codes, 2, 0x33333333));
  inline.always(swapSquares(codes, 1, 0x55555555));
}

/** The mask has runs of `side` ones and zeros in turn. */
function swapSquares(codes: Span<i32>, side: i32, mask: i32): void {
  let word = 0;
  do {
    const low = codes[word];
    const high = codes[word + side];
    const swapped = ((low >>> side) ^ high) & mask;
    codes[word + side] = high ^ swapped;
    codes[word] = low ^ (swapped << side);
    word = (word + side + 1) & ~side;
  } while (word < codeBits);
}
