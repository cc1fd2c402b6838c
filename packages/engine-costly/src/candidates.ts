/** Some pairs, each with its bound. */
export interface Candidates {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly bounds: Float64Array;
}

/** Collects candidates. */
export class CandidateList {
  #count = 0;
  #room = allocate(64);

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

/**
 * The indices of some bounds, least first to six digits, which is all that the order is needed for. Numbers from 0 up
 * sort as their bits do, so this is a radix sort on the upper word.
 */
export function leastFirst(bounds: Float64Array): Int32Array {
  const words = new Int32Array(bounds.buffer, bounds.byteOffset, 2 * bounds.length);
  let order = new Int32Array(bounds.length);
  for (let at = 0; at < order.length; at++) order[at] = at;
  let sorted = new Int32Array(bounds.length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const digitOf = (index: number) => (words[2 * index + 1] >>> shift) & (2 ** DIGIT_BITS - 1);
    const starts = new Int32Array(2 ** DIGIT_BITS + 1);
    for (let at = 0; at < order.length; at++) starts[digitOf(at) + 1]++;
    if (starts.includes(order.length)) continue;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < order.length; at++) sorted[starts[digitOf(order[at])]++] = order[at];
    [order, sorted] = [sorted, order];
  }
  return order;
}
