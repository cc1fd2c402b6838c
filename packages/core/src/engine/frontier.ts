import { precedes } from "../graph/edges.js";

const BLOCK = 128;

/** Each unattached item's shortest edge into the tree, and which of those edges is the shortest of all. */
export class Frontier {
  /** By item: the length of its edge, and the tree's item at the other end. Item 0 starts the tree. */
  readonly heights: Float64Array;
  readonly anchors: Int32Array;
  readonly #isAttached: Uint8Array;
  /** The nearest item of each block, or −1. With these, finding the nearest takes no pass over the items. */
  readonly #leaders: Int32Array;

  constructor(size: number) {
    this.heights = new Float64Array(size).fill(Infinity);
    this.anchors = new Int32Array(size);
    this.#isAttached = new Uint8Array(size).fill(1, 0, 1);
    this.#leaders = new Int32Array(Math.ceil(size / BLOCK)).map((_, block) => this.#elect(block));
  }

  /** Gives an item an edge to `anchor`, if that beats the one it has. */
  offer(item: number, anchor: number, height: number): void {
    const { heights, anchors } = this;
    if (height > heights[item] || (height === heights[item] && anchor > anchors[item])) return;
    heights[item] = height;
    anchors[item] = anchor;
    const block = Math.floor(item / BLOCK);
    this.#leaders[block] = this.#nearer(item, this.#leaders[block]);
  }

  /** Attaches the item with the shortest edge, and returns it. */
  attachNearest(): number {
    const leaders = this.#leaders;
    let nearest = -1;
    for (let block = 0; block < leaders.length; block++) nearest = this.#nearer(leaders[block], nearest);
    this.#isAttached[nearest] = 1;
    const block = Math.floor(nearest / BLOCK);
    leaders[block] = this.#elect(block);
    return nearest;
  }

  #elect(block: number): number {
    const end = Math.min((block + 1) * BLOCK, this.heights.length);
    let leader = -1;
    for (let item = block * BLOCK; item < end; item++) {
      if (!this.#isAttached[item]) leader = this.#nearer(item, leader);
    }
    return leader;
  }

  #nearer(a: number, b: number): number {
    if (a < 0 || b < 0) return Math.max(a, b);
    const { heights, anchors } = this;
    if (heights[a] !== heights[b]) return heights[a] < heights[b] ? a : b;
    return precedes(anchors[a], a, anchors[b], b) ? a : b;
  }
}
