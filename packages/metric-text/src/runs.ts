import { PrimlinkError } from "@primlink/core";
import { createFolder } from "@primlink/folding";

/** The tokens of a text: every run of so many words or characters. */
export interface Runs {
  readonly unit: "words" | "characters";
  readonly length: number;
  /** Whether the text gets a space at each end, so that runs of characters tell where its words begin and end. */
  readonly isPadded?: boolean;
}

export function chooseRuns(
  metric: string,
  { words, characters }: { readonly words?: number; readonly characters?: number },
  usual: Runs,
): Runs {
  if (words !== undefined && characters !== undefined)
    throw new PrimlinkError("BAD_OPTION", `Give ${metric} words or characters, not both.`);
  const length = words ?? characters;
  if (length === undefined) return usual;
  const unit = words === undefined ? "characters" : "words";
  if (Number.isInteger(length) && length >= 1) return { ...usual, unit, length };
  const message = `The option ${unit} of ${metric} must be a whole number of at least 1, not ${length}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}

const SPACE = 0x20;
// A hash is 64 bits, as two halves that are worked out apart. These odd numbers multiply them.
const LOW = 0x9e3779b3 | 0;
const HIGH = 0x85ebca6b | 0;

/** Makes a function that gives a text's tokens, as two numbers each. Each call overwrites those of the last. */
export function createHasher({ unit, length, isPadded }: Runs): (text: string) => Int32Array {
  const pointsOf = createFolder();
  let units = new Int32Array(0);
  return (text) => {
    const points = pointsOf(text);
    if (points.length === 0) return points;
    if (units.length < 2 * points.length + 4) units = new Int32Array(3 * points.length + 4);
    const end = unit === "words" ? hashWords(points, units) : hashCharacters(points, isPadded ? 1 : 0, units);
    // A shorter text is one run.
    const span = Math.min(2 * length, end);
    roll(units, 0, end, span, LOW);
    roll(units, 1, end, span, HIGH);
    return units.subarray(0, end - span + 2);
  };
}

/** Without a branch at the end of a word, which would be mispredicted once for each. */
function hashWords(points: Int32Array, units: Int32Array): number {
  let [end, low, high] = [0, 0, 0];
  for (let at = 0; at < points.length; at++) {
    const point = points[at];
    const inWord = (SPACE - point) >> 31;
    units[end] = low;
    units[end + 1] = high;
    end += 2 & ~inWord;
    low = Math.imul(((low << 13) | (low >>> 19)) ^ point, LOW) & inWord;
    high = Math.imul(((high << 17) | (high >>> 15)) ^ point, HIGH) & inWord;
  }
  units[end++] = low;
  units[end++] = high;
  for (let at = 0; at < end; at++) units[at] = scramble(units[at]);
  return end;
}

function hashCharacters(points: Int32Array, padding: number, units: Int32Array): number {
  let end = 0;
  for (let at = -padding; at < points.length + padding; at++) {
    const point = at >= 0 && at < points.length ? points[at] : SPACE;
    units[end++] = scramble(Math.imul(point, LOW));
    units[end++] = scramble(Math.imul(point, HIGH));
  }
  return end;
}

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
  return mixed ^ (mixed >>> 15);
}

/** Replaces one half of each unit's hash by that of the run which it starts: a polynomial, as in Rabin and Karp. */
function roll(units: Int32Array, half: number, end: number, span: number, base: number): void {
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
