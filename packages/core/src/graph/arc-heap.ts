import { type Edges, precedes } from "./edges.js";

/** A heap of the arcs of some edges, shortest first. It has room for one arc of each. */
export interface ArcHeap {
  push(arc: number): void;
  /** Removes the shortest arc; −1 if there is none. */
  pop(): number;
}

export function arcHeap({ from, to, heights }: Edges): ArcHeap {
  const arcs = new Int32Array(heights.length);
  const keys = new Float64Array(heights.length);
  let count = 0;
  // Whether slot 0 is empty. After a pop it is left so, as the next push often belongs there or near.
  let isTopless = false;

  /** 1 if an arc comes before the one in a slot, else 0. */
  const isBefore = (arc: number, key: number, slot: number) => {
    if (key !== keys[slot]) return +(key < keys[slot]);
    const other = arcs[slot];
    return +precedes(from[arc >> 1], to[arc >> 1], from[other >> 1], to[other >> 1]);
  };

  const put = (slot: number, arc: number, key: number) => {
    arcs[slot] = arc;
    keys[slot] = key;
  };

  const sink = (arc: number, key: number) => {
    let hole = 0;
    for (let child = 1; child < count; child = 2 * hole + 1) {
      // Adding the comparison spares a branch that would be mispredicted half of the time.
      if (child + 1 < count) child += isBefore(arcs[child + 1], keys[child + 1], child);
      if (isBefore(arc, key, child)) break;
      put(hole, arcs[child], keys[child]);
      hole = child;
    }
    put(hole, arc, key);
    isTopless = false;
  };

  const rise = (arc: number, key: number) => {
    let hole = count++;
    while (hole > 0 && isBefore(arc, key, (hole - 1) >> 1)) {
      const parent = (hole - 1) >> 1;
      put(hole, arcs[parent], keys[parent]);
      hole = parent;
    }
    put(hole, arc, key);
  };

  return {
    push(arc) {
      if (isTopless) sink(arc, heights[arc >> 1]);
      else rise(arc, heights[arc >> 1]);
    },
    pop() {
      if (isTopless) sink(arcs[--count], keys[count]);
      isTopless = count > 0;
      return isTopless ? arcs[0] : -1;
    },
  };
}
