// Each character of the short string takes the first equal one of the long string that is free and within the window.
// For any one character that merges two rising lists of places, so it is the same whichever string leads.
import type { Find } from "@primlink/spelling";

/** How many characters match, and how many of those differ from the one of the same rank in the other string. */
export interface Matches {
  readonly count: number;
  readonly outOfOrder: number;
}

const TAKEN = -1;

/** By character, its first free place; and by place, the next of the same character. Both count from 1. */
let firsts = new Int32Array(0);
let nexts = new Int32Array(0);
let matched = new Uint16Array(0);

/** Takes time by the sum of the lengths, where a search of each window would take their product. */
export function matchByChains(long: string, short: string, window: number): Matches {
  if (firsts.length === 0) firsts = new Int32Array(1 << 16);
  if (nexts.length <= long.length) {
    nexts = new Int32Array(2 * long.length);
    matched = new Uint16Array(2 * long.length);
  }
  for (let place = long.length; place > 0; place--) {
    const unit = long.charCodeAt(place - 1);
    nexts[place - 1] = firsts[unit];
    firsts[unit] = place;
  }
  let count = 0;
  for (let at = 0; at < short.length; at++) {
    const unit = short.charCodeAt(at);
    let place = firsts[unit];
    while (place > 0 && place <= at - window) place = nexts[place - 1];
    firsts[unit] = place;
    if (place === 0 || place > at + window + 1) continue;
    firsts[unit] = nexts[place - 1];
    nexts[place - 1] = TAKEN;
    matched[count++] = unit;
  }
  let outOfOrder = 0;
  for (let at = 0, rank = 0; at < long.length; at++) {
    const unit = long.charCodeAt(at);
    firsts[unit] = 0;
    if (nexts[at] === TAKEN && unit !== matched[rank++]) outOfOrder++;
  }
  return { count, outOfOrder };
}

/** Takes time by the short string's length alone. */
export function matchByFinding(long: string, short: string, window: number, find: Find): Matches {
  const firstFree = new Map<number, number>();
  const places = [];
  for (let at = 0; at < short.length; at++) {
    const unit = short.charCodeAt(at);
    const place = find(unit, Math.max(at - window, firstFree.get(unit) ?? 0));
    if (place > at + window) continue;
    firstFree.set(unit, place + 1);
    places.push(place);
  }
  const inOrder = places.toSorted((a, b) => a - b);
  return {
    count: places.length,
    outOfOrder: places.filter((place, rank) => long[place] !== long[inOrder[rank]]).length,
  };
}
