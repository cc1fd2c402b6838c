import type { SweepTeam } from "./layout.js";

/**
 * Finds each item's original: the first that is identical to it and on the same side. Every copy gets an edge
 * of length 0 to its original. Returns how many originals there are.
 */
export function collapseCopies(
  { arrays: { hashes, originals, from, to, edgeCount }, constants: { size, split } }: SweepTeam,
  areIdentical: (a: number, b: number) => boolean,
): number {
  const mask = 2 ** (33 - Math.clz32(size)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const isSame = (a: number, b: number) => hashes[a] === hashes[b] && areIdentical(a, b);
  let copies = 0;
  for (let item = 0; item < size; item++) {
    if (item === split) table.fill(-1);
    let slot = hashes[item] & mask;
    while (table[slot] >= 0 && !isSame(table[slot], item)) slot = (slot + 1) & mask;
    if (table[slot] < 0) table[slot] = item;
    else {
      from[copies] = table[slot];
      to[copies++] = item;
    }
    originals[item] = table[slot];
  }
  edgeCount[0] = copies;
  return size - copies;
}
