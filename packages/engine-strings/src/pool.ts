import type { StringsGeometry } from "./subject.js";

/** A longer string would take too much of one call, and of each thread's memory. */
export const LONGEST = 2 ** 14;

/** The distinct strings that the kernels search, and the items that they stand for. */
export interface Pool {
  /** An item for each string: those before the split and then the rest, each in order of length. */
  readonly items: Int32Array;
  /** By item: the next with the same string, or −1. */
  readonly nextCopies: Int32Array;
  /** The items that are left to the metric: missing ones with a gap of their own, and very long ones. */
  readonly blanks: readonly number[];
  readonly giants: readonly number[];
  /** How many characters all the strings have in common, at the start and at the end. Edits pass over those. */
  readonly head: number;
  readonly tail: number;
  /** Where each run of one length starts in `items`, and where the last ends. */
  readonly shelfStarts: readonly number[];
  /** The first shelf from the split on. */
  readonly laterShelf: number;
  readonly characters: number;
  readonly longest: number;
}

/** Which items with one string count as copies, and which of them is their original. */
export interface Copying {
  /** The item of least core is the original, since no edge of another is below the same of that. By default, the first. */
  readonly cores?: Float64Array;
  /** No item before this index is a copy of one from it on. */
  readonly border?: number;
}

export function gatherPool(geometry: StringsGeometry, split: number, copying: Copying): Pool {
  const { texts } = geometry;
  const { originals, ...rest } = findOriginals(geometry, copying);
  const [head, tail] = geometry.measure === "jaroWinkler" ? [0, 0] : findCommonEnds(texts, originals);
  const keyOf = (item: number) => texts[item].length + (item < split ? 0 : LONGEST + 1);
  const starts = new Int32Array(2 * LONGEST + 3);
  for (const item of originals) starts[keyOf(item) + 1]++;
  const shelfStarts = [0];
  let [laterShelf, characters, longest] = [0, 0, 0];
  for (let key = 0; key + 1 < starts.length; key++) {
    const [count, length] = [starts[key + 1], (key % (LONGEST + 1)) - head - tail];
    starts[key + 1] += starts[key];
    if (count === 0) continue;
    shelfStarts.push(starts[key + 1]);
    if (key <= LONGEST) laterShelf++;
    characters += count * length;
    longest = Math.max(longest, length);
  }
  const items = new Int32Array(originals.length);
  for (const item of originals) items[starts[keyOf(item)]++] = item;
  return { ...rest, items, head, tail, shelfStarts, laterShelf, characters, longest };
}

function findOriginals({ texts, gapToEmpty }: StringsGeometry, { cores, border }: Copying) {
  const mask = 2 ** (33 - Math.clz32(texts.length)) - 1;
  // Pairs of a hash and an item plus 1. That is several times as fast as a Map.
  const table = new Int32Array(2 * (mask + 1));
  const nextCopies = new Int32Array(texts.length).fill(-1);
  const isCopy = new Uint8Array(texts.length);
  const [blanks, giants]: number[][] = [[], []];
  for (let item = texts.length - 1; item >= 0; item--) {
    const text = texts[item];
    if (item + 1 === border) table.fill(0);
    if (text === "" && gapToEmpty !== undefined) {
      isCopy[item] = 1;
      blanks.push(item);
      continue;
    }
    const hash = hashOf(text);
    let slot = hash & mask;
    while (table[2 * slot + 1] > 0 && (table[2 * slot] !== hash || texts[table[2 * slot + 1] - 1] !== text))
      slot = (slot + 1) & mask;
    const known = table[2 * slot + 1] - 1;
    if (known >= 0 && cores && cores[known] < cores[item]) {
      isCopy[item] = 1;
      nextCopies[item] = nextCopies[known];
      nextCopies[known] = item;
      continue;
    }
    if (known >= 0) isCopy[known] = 1;
    nextCopies[item] = known;
    table[2 * slot] = hash;
    table[2 * slot + 1] = item + 1;
  }
  const originals: number[] = [];
  for (let item = 0; item < texts.length; item++) {
    if (!isCopy[item]) (texts[item].length > LONGEST ? giants : originals).push(item);
  }
  return { originals, nextCopies, blanks: blanks.reverse(), giants };
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 1;
}

function findCommonEnds(texts: readonly string[], items: readonly number[]): [head: number, tail: number] {
  const first = texts[items[0]] ?? "";
  let [head, tail, shortest] = [first.length, first.length, first.length];
  for (let index = 1; index < items.length && head + tail > 0; index++) {
    const text = texts[items[index]];
    let [start, end] = [0, 0];
    while (start < head && text.charCodeAt(start) === first.charCodeAt(start)) start++;
    while (end < tail && text.charCodeAt(text.length - 1 - end) === first.charCodeAt(first.length - 1 - end))
      end++;
    [head, tail, shortest] = [start, end, Math.min(shortest, text.length)];
  }
  return [head, Math.min(tail, shortest - head)];
}

/** The items that share a string with its original, that one first. */
export function copiesOf({ nextCopies }: Pool, original: number): number[] {
  const copies = [];
  for (let item = original; item >= 0; item = nextCopies[item]) copies.push(item);
  return copies;
}
