/** Some pairs, each with its bound. */
export interface Candidates {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly bounds: Float64Array;
}

/** Collects candidates. */
export class CandidateList {
  #count = 0;
  #room: Candidates;

  constructor(expected = 64) {
    this.#room = allocate(expected);
  }

  get count(): number {
    return this.#count;
  }

  push(i: number, j: number, bound: number): void {
    if (this.#count === this.#room.from.length) this.#room = concatenate([this.#room], 2 * this.#count);
    const { from, to, bounds } = this.#room;
    from[this.#count] = i;
    to[this.#count] = j;
    bounds[this.#count++] = bound;
  }

  finish(): Candidates {
    const { from, to, bounds } = this.#room;
    return {
      from: from.slice(0, this.#count),
      to: to.slice(0, this.#count),
      bounds: bounds.slice(0, this.#count),
    };
  }
}

function allocate(count: number): Candidates {
  return { from: new Int32Array(count), to: new Int32Array(count), bounds: new Float64Array(count) };
}

export function concatenate(
  lists: readonly Candidates[],
  room = lists.reduce((count, list) => count + list.from.length, 0),
): Candidates {
  const all = allocate(room);
  let offset = 0;
  for (const list of lists) {
    for (const column of ["from", "to", "bounds"] as const) all[column].set(list[column], offset);
    offset += list.from.length;
  }
  return all;
}

const DIGIT_BITS = 11;
const DIGITS = 2 ** DIGIT_BITS;
const MOST_RANKS = 16;

/**
 * The indices of some candidates, least bound first to six digits, which is all that the order is needed for. Numbers
 * from 0 up sort as their bits do, so this is a radix sort on the upper word. Among equal bounds the rows take turns,
 * since one pair of a row often spares the next.
 */
export function leastFirst({ from, bounds }: Candidates): Int32Array {
  const words = new Int32Array(bounds.buffer, bounds.byteOffset, 2 * bounds.length);
  const digits = new Uint16Array(from.length);
  let order: Int32Array = new Int32Array(from.length);
  for (let at = 1; at < from.length; at++) {
    order[at] = at;
    if (from[at] === from[at - 1]) digits[at] = Math.min(digits[at - 1] + 1, MOST_RANKS);
  }
  order = sortByDigit(order, digits);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    for (let at = 0; at < digits.length; at++) digits[at] = (words[2 * at + 1] >>> shift) & (DIGITS - 1);
    order = sortByDigit(order, digits);
  }
  return order;
}

function sortByDigit(order: Int32Array, digits: Uint16Array): Int32Array {
  const starts = new Int32Array(DIGITS + 1);
  for (let at = 0; at < digits.length; at++) starts[digits[at] + 1]++;
  if (starts.includes(order.length)) return order;
  for (let digit = 1; digit <= DIGITS; digit++) starts[digit] += starts[digit - 1];
  const sorted = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[starts[digits[order[at]]]++] = order[at];
  return sorted;
}
