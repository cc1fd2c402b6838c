import { type Edges, precedes } from "./edges.js";

/** A heap of the arcs of some edges, shortest first. It has room for one arc of each. */
export interface ArcHeap {
  push(arc: number): void;
  /** Removes the shortest arc; −1 if there is none. */
  pop(): number;
}

const MOST_NEAR = 32;

export function arcHeap({ from, to, heights }: Edges): ArcHeap {
  const arcs = new Int32Array(heights.length);
  let count = 0;
  // Most new arcs come before all that wait, and are soon popped. They stay out of the heap, in order, shortest last.
  const near = new Int32Array(MOST_NEAR);
  let nearCount = 0;

  /** 1 if an arc comes before another, else 0. */
  const isBefore = (arc: number, other: number) => {
    const e = arc >> 1;
    const f = other >> 1;
    return heights[e] === heights[f] ? +precedes(from[e], to[e], from[f], to[f]) : +(heights[e] < heights[f]);
  };

  const rise = (start: number, arc: number) => {
    let hole = start;
    for (; hole > 0 && isBefore(arc, arcs[(hole - 1) >> 1]); hole = (hole - 1) >> 1) {
      arcs[hole] = arcs[(hole - 1) >> 1];
    }
    arcs[hole] = arc;
  };

  return {
    push(arc) {
      if (nearCount === MOST_NEAR) while (nearCount > 0) rise(count++, near[--nearCount]);
      if (count === 0 || !isBefore(arc, arcs[0])) return rise(count++, arc);
      let hole = nearCount++;
      for (; hole > 0 && isBefore(near[hole - 1], arc); hole--) near[hole] = near[hole - 1];
      near[hole] = arc;
    },
    pop() {
      if (nearCount > 0) return near[--nearCount];
      if (count === 0) return -1;
      const top = arcs[0];
      const last = --count;
      let hole = 0;
      for (let child = 1; child < last; child = 2 * hole + 1) {
        // Adding the comparison spares a branch that would be mispredicted half of the time.
        child += isBefore(arcs[child + 1], arcs[child]);
        arcs[hole] = arcs[child];
        hole = child;
      }
      rise(hole, arcs[last]);
      return top;
    },
  };
}
