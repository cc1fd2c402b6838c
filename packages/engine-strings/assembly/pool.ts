// The distinct strings, in order of length. Those of one length are a shelf.
import { Span } from "@primlink/threads/assembly/span";
import { bitCounts, count, firstBits, signatures, starts, symbols, tallies } from "./layout";

const STRINGS_PER_CALL = 4096;

export function textOf(string: i32): Span<u16> {
  return symbols.from(starts[string]);
}

export function lengthOf(string: i32): i32 {
  return starts[string + 1] - starts[string];
}

/**
 * Each occurrence of a symbol flips the next of the symbol's bits, in a circle. So two signatures differ in no more
 * bits than the strings have characters that the other lacks, and whatever both hold, however long, cancels.
 */
export function sign(call: i32): void {
  for (let string = call * STRINGS_PER_CALL; string < min(count, (call + 1) * STRINGS_PER_CALL); string++) {
    const text = textOf(string);
    const length = lengthOf(string);
    let signature: u64 = 0;
    for (let at = 0; at < length; at++) {
      const symbol = text[at];
      const turn = tallies[symbol];
      signature ^= u64(1) << u64(firstBits[symbol] + turn);
      tallies[symbol] = select(0, turn + 1, turn + 1 === i32(bitCounts[symbol]));
    }
    for (let at = 0; at < length; at++) tallies[text[at]] = 0;
    signatures[string] = signature;
  }
}

export function differingBits(a: u64, b: u64): i32 {
  return i32(popcnt(a ^ b));
}
