// Codes are kept bit-sliced: for every 32 of them, a word per bit of the code and, if codes can be missing, a
// word that says which are present. Two codes differ where any of their words do.
import { Span } from "@primlink/threads/assembly/span";
import { codeBits, hasMask, planes, rows, rowWords, stagedWords } from "./layout";

/** Stores an item from its codes, each `codeBits` wide. */
export function slice(item: i32, codes: Span<i32>): void {
  // The lowest bit of each code in a word. Which bit of a slice a code gets does not matter, if it is always the same.
  const lowestBits = i32(u32.MAX_VALUE / (u32.MAX_VALUE >>> (32 - codeBits)));
  let target = rows.row(item, rowWords);
  for (let first = 0; first < stagedWords; first += codeBits) {
    let present = 0;
    for (let plane = 0; plane < planes; plane++) {
      let bits = 0;
      for (let word = 0; word < codeBits; word++)
        bits |= ((codes[first + word] >>> plane) & lowestBits) << word;
      target[plane] = bits;
      present |= bits;
    }
    if (hasMask) target[planes] = present;
    target = target.from(planes + i32(hasMask));
  }
}
