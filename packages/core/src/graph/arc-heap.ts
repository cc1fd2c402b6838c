import { type Edges, precedes } from "./edges.js";

/** A heap of the arcs of some edges, shortest first. It has room for one arc of each. */
export class ArcHeap {
  readonly #edges: Edges;
  #count = 0;
  readonly #arcs: Int32Array;
  readonly #keys: Float64Array;
  /** Whether slot 0 is empty. After a pop it is left so, as the next push often belongs there or near. */
  #isTopless = false;

  constructor(edges: Edges) {
    this.#edges = edges;
    this.#arcs = new Int32Array(edges.heights.length);
    this.#keys = new Float64Array(this.#arcs.length);
  }

  push(arc: number): void {
    if (this.#isTopless) this.#sink(arc, this.#edges.heights[arc >> 1]);
    else this.#rise(arc, this.#edges.heights[arc >> 1]);
  }

  /** Removes the shortest arc; −1 if there is none. */
  pop(): number {
    if (this.#isTopless) {
      const last = --this.#count;
      this.#sink(this.#arcs[last], this.#keys[last]);
    }
    if (this.#count === 0) return -1;
    this.#isTopless = true;
    return this.#arcs[0];
  }

  #sink(arc: number, key: number): void {
    const arcs = this.#arcs;
    const keys = this.#keys;
    const count = this.#count;
    let hole = 0;
    for (let child = 1; child < count; child = 2 * hole + 1) {
      // Adding the comparison spares a branch that would be mispredicted half of the time.
      if (child + 1 < count) child += this.#isBefore(arcs[child + 1], keys[child + 1], child);
      if (this.#isBefore(arc, key, child)) break;
      arcs[hole] = arcs[child];
      keys[hole] = keys[child];
      hole = child;
    }
    arcs[hole] = arc;
    keys[hole] = key;
    this.#isTopless = false;
  }

  #rise(arc: number, key: number): void {
    const arcs = this.#arcs;
    const keys = this.#keys;
    let hole = this.#count++;
    while (hole > 0 && this.#isBefore(arc, key, (hole - 1) >> 1)) {
      const parent = (hole - 1) >> 1;
      arcs[hole] = arcs[parent];
      keys[hole] = keys[parent];
      hole = parent;
    }
    arcs[hole] = arc;
    keys[hole] = key;
  }

  /** 1 if an arc comes before the one in a slot, else 0. */
  #isBefore(arc: number, key: number, slot: number): number {
    if (key !== this.#keys[slot]) return +(key < this.#keys[slot]);
    const { from, to } = this.#edges;
    const other = this.#arcs[slot];
    return +precedes(from[arc >> 1], to[arc >> 1], from[other >> 1], to[other >> 1]);
  }
}
