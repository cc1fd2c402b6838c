import type { Pool } from "./pool.js";

const SIGNATURE_BITS = 64;

/** The pool's characters as small numbers, and which bits of a signature each has. */
export interface Alphabet {
  readonly symbols: Uint16Array;
  /** Where each string starts in `symbols`, and where the last ends. */
  readonly starts: Int32Array;
  readonly firstBits: Uint8Array;
  readonly bitCounts: Uint8Array;
}

export function spell(texts: readonly string[], { items, head, tail, characters }: Pool): Alphabet {
  const symbols = new Uint16Array(characters);
  const starts = new Int32Array(items.length + 1);
  const symbolOf = new Int32Array(1 << 16).fill(-1);
  let count = 0;
  for (let string = 0, end = 0; string < items.length; starts[++string] = end) {
    const text = texts[items[string]];
    for (let at = head; at < text.length - tail; at++) {
      const unit = text.charCodeAt(at);
      if (symbolOf[unit] < 0) symbolOf[unit] = count++;
      symbols[end++] = symbolOf[unit];
    }
  }
  return { symbols, starts, ...shareBits(symbols, count) };
}

/** Lays the symbols along the bits, each as wide as a power of its frequency. Rare ones share a bit. */
function shareBits(symbols: Uint16Array, count: number): Pick<Alphabet, "firstBits" | "bitCounts"> {
  const tallies = new Float64Array(count);
  const step = 1 + 2 * Math.floor(symbols.length / 2 ** 17);
  for (let at = 0; at < symbols.length; at += step) tallies[symbols[at]]++;
  const widths = tallies.map((tally) => (tally + 0.1) ** 0.6);
  const scale = SIGNATURE_BITS / widths.reduce((sum, width) => sum + width, 0);
  const [firstBits, bitCounts] = [new Uint8Array(count), new Uint8Array(count)];
  let start = 0;
  for (const symbol of Array.from(widths.keys()).sort((a, b) => widths[b] - widths[a])) {
    firstBits[symbol] = Math.min(Math.round(start), SIGNATURE_BITS - 1);
    start += scale * widths[symbol];
    bitCounts[symbol] = Math.max(Math.round(start) - firstBits[symbol], 1);
  }
  return { firstBits, bitCounts };
}
