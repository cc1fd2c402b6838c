import type { Run } from "./run.js";

/** Finds each item's original, the first that is identical to it and on the same side. Returns how many there are. */
export async function findOriginals(
  run: Run,
  areIdentical: (a: number, b: number) => boolean,
): Promise<number> {
  const { hashes, originals } = run.arrays;
  const { size, split } = run.constants;
  const mask = 2 ** (33 - Math.clz32(size)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const isSame = (a: number, b: number) => hashes[a] === hashes[b] && areIdentical(a, b);
  let distinct = 0;
  await run.each(size, 2048, (item) => {
    if (item === split) table.fill(-1);
    let slot = hashes[item] & mask;
    while (table[slot] >= 0 && !isSame(table[slot], item)) slot = (slot + 1) & mask;
    if (table[slot] < 0) {
      table[slot] = item;
      distinct++;
    }
    originals[item] = table[slot];
  });
  return distinct;
}

/** Adds an edge from each copy to its original, at their core. */
export function linkCopies({ arrays: { originals, coreGaps, from, to, lows, highs, edgeCount } }: Run): void {
  for (let item = 0; item < originals.length; item++) {
    if (originals[item] === item) continue;
    const edge = edgeCount[0]++;
    from[edge] = originals[item];
    to[edge] = item;
    lows[edge] = highs[edge] = coreGaps[item];
  }
}

/** For each item, the next with the same original, or −1. */
export function chainCopies({ arrays: { originals } }: Run): Int32Array {
  const next = new Int32Array(originals.length).fill(-1);
  for (let item = originals.length - 1; item >= 0; item--) {
    if (originals[item] === item) continue;
    next[item] = next[originals[item]];
    next[originals[item]] = item;
  }
  return next;
}

/** The originals in a random order that is the same on every run. */
export function shuffleOriginals({ arrays: { originals } }: Run): Int32Array {
  const all = new Int32Array(originals.length);
  let count = 0;
  for (let item = 0; item < all.length; item++) if (originals[item] === item) all[count++] = item;
  const items = all.subarray(0, count);
  for (let last = items.length - 1, state = 1; last > 0; last--) {
    state = Math.imul(state, 747_796_405) + 2_891_336_453;
    const other = Math.floor(((state >>> 0) / 2 ** 32) * (last + 1));
    const item = items[other];
    items[other] = items[last];
    items[last] = item;
  }
  return items;
}
