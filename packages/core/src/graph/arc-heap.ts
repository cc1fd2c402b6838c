import { type Edges, precedes } from "./edges.js";

/** A heap of the arcs of some edges, shortest first. It has room for one arc of each. */
export interface ArcHeap {
  push(arc: number): void;
  /** Removes the shortest arc; −1 if there is none. */
  pop(): number;
}

const MOST_NEAR = 32;

export function arcHeap({ from, to, heights }: Edges): ArcHeap {
  // To look a height up would miss the cache. So beside each arc lies a key: the bits of its height as a 32-bit float,
  // which rise with it.
  const arcs = new Int32Array(heights.length);
  const keys = new Int32Array(heights.length);
  const rounded = new Float32Array(1);
  const bits = new Int32Array(rounded.buffer);
  let count = 0;
  // Most new arcs come before all that wait, and are soon popped. They stay out of the heap, in order, shortest last.
  const near = new Int32Array(MOST_NEAR);
  const nearKeys = new Int32Array(MOST_NEAR);
  let nearCount = 0;

  const winsTie = (e: number, f: number) =>
    heights[e] === heights[f] ? precedes(from[e], to[e], from[f], to[f]) : heights[e] < heights[f];
  /** 1 if an arc comes before another, else 0. */
  const isBefore = (arc: number, key: number, other: number, otherKey: number) =>
    key === otherKey ? +winsTie(arc >> 1, other >> 1) : +(key < otherKey);

  const rise = (start: number, arc: number, key: number) => {
    let hole = start;
    for (let up = (hole - 1) >> 1; hole > 0 && isBefore(arc, key, arcs[up], keys[up]); up = (up - 1) >> 1) {
      arcs[hole] = arcs[up];
      keys[hole] = keys[up];
      hole = up;
    }
    arcs[hole] = arc;
    keys[hole] = key;
  };

  return {
    push(arc) {
      rounded[0] = heights[arc >> 1] + 0; // −0 becomes 0
      const key = bits[0];
      if (nearCount === MOST_NEAR)
        while (nearCount > 0) rise(count++, near[--nearCount], nearKeys[nearCount]);
      if (count === 0 || !isBefore(arc, key, arcs[0], keys[0])) return rise(count++, arc, key);
      let hole = nearCount++;
      for (; hole > 0 && isBefore(near[hole - 1], nearKeys[hole - 1], arc, key); hole--) {
        near[hole] = near[hole - 1];
        nearKeys[hole] = nearKeys[hole - 1];
      }
      near[hole] = arc;
      nearKeys[hole] = key;
    },
    pop() {
      if (nearCount > 0) return near[--nearCount];
      if (count === 0) return -1;
      const top = arcs[0];
      const last = --count;
      let hole = 0;
      for (let child = 1; child < last; child = 2 * hole + 1) {
        // Adding the comparison spares a branch that would be mispredicted half of the time.
        child += isBefore(arcs[child + 1], keys[child + 1], arcs[child], keys[child]);
        arcs[hole] = arcs[child];
        keys[hole] = keys[child];
        hole = child;
      }
      rise(hole, arcs[last], keys[last]);
      return top;
    },
  };
}
