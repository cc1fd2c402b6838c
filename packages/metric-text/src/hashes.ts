import { createFolder, createWordFinder } from "@primlink/folding";
import type { Runs } from "./runs.js";

const SPACE = 0x20;
// A hash is 64 bits, as two halves that are worked out apart. These odd numbers multiply them.
const LOW = 0x9e3779b3 | 0;
const HIGH = 0x85ebca6b | 0;

/** Gives hashes for a text, as two numbers each. Each call overwrites those of the last. */
type Hasher = (text: string) => Int32Array;

/** Makes the function that hashes a text's runs. */
export function createHasher({ unit, length, isPadded }: Runs): Hasher {
  const unitsOf = unit === "words" ? createWordHasher() : createCharacterHasher(isPadded ? 1 : 0);
  return (text) => {
    const units = unitsOf(text);
    if (units.length === 0) return units;
    // A shorter text is one run.
    const span = Math.min(2 * length, units.length);
    roll(units, 0, span, LOW);
    roll(units, 1, span, HIGH);
    return units.subarray(0, units.length - span + 2);
  };
}

function createWordHasher(): Hasher {
  const wordsOf = createWordFinder();
  return (text) => {
    const { bytes, edges } = wordsOf(text);
    hashWords(bytes, edges);
    return edges;
  };
}

/** By how many bytes of a word are left: the bits of the next four that belong to it, and of the four after. */
const FRONT = Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1, -1, -1, -1, -1);
const BACK = Int32Array.of(0, 0, 0, 0, 0, 0xff, 0xffff, 0xffffff, -1);

/** Replaces each word's edges by its hash. Every step can be undone, so no two words of up to 8 bytes get the same. */
function hashWords(bytes: DataView, edges: Int32Array): void {
  for (let slot = 0; slot < edges.length; slot += 2) {
    const end = edges[slot + 1];
    let low = 0;
    let high = 0;
    for (let at = edges[slot]; at < end; at += 8) {
      const left = Math.min(end - at, 8);
      low ^= bytes.getInt32(at, true) & FRONT[left];
      high ^= bytes.getInt32(at + 4, true) & BACK[left];
      high = scramble(high ^ Math.imul(low, HIGH));
      low = scramble(low ^ Math.imul(high, LOW));
      high ^= Math.imul(low, HIGH);
    }
    edges[slot] = low;
    edges[slot + 1] = high;
  }
}

function createCharacterHasher(padding: number): Hasher {
  const pointsOf = createFolder();
  let units = new Int32Array(0);
  return (text) => {
    const points = pointsOf(text);
    if (points.length === 0) return points;
    if (units.length < 2 * points.length + 4) units = new Int32Array(3 * points.length + 4);
    let end = 0;
    for (let at = -padding; at < points.length + padding; at++) {
      const point = at >= 0 && at < points.length ? points[at] : SPACE;
      units[end++] = scramble(Math.imul(point, LOW));
      units[end++] = scramble(Math.imul(point, HIGH));
    }
    return units.subarray(0, end);
  };
}

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
  return mixed ^ (mixed >>> 15);
}

/** Replaces one half of each unit's hash by that of the run which it starts: a polynomial, as in Rabin and Karp. */
function roll(units: Int32Array, half: number, span: number, base: number): void {
  const end = units.length;
  let [hash, power] = [0, 1];
  for (let at = half; at < span; at += 2) {
    hash = (Math.imul(hash, base) + units[at]) | 0;
    power = Math.imul(power, base);
  }
  for (let at = half; at + span < end; at += 2) {
    const next = (Math.imul(hash, base) + units[at + span] - Math.imul(units[at], power)) | 0;
    units[at] = hash;
    hash = next;
  }
  units[end - span + half] = hash;
}
