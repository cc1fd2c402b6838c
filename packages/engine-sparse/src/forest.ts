import { type Edges, spanningForest } from "@primlink/core";

/** The edges on hand are thinned to a forest once there are this many for each item. */
const MOST_EDGES_PER_ITEM = 40;

/** A forest that grows by Borůvka's rule, and the edges between its components that are known so far. */
export class Forest {
  /** By item, the item that stands for its component. */
  readonly components: Int32Array;
  /** By component, the height of its lowest known edge out. */
  readonly lowest: Float64Array;
  readonly #joined: Edges;
  #joinedCount = 0;
  #known: Edges;
  #knownCount = 0;

  constructor(readonly size: number) {
    this.components = new Int32Array(size).map((_, item) => item);
    this.lowest = new Float64Array(size).fill(Infinity);
    this.#joined = allocate(size);
    this.#known = allocate(size);
  }

  get edges(): Edges {
    return truncate(this.#joined, this.#joinedCount);
  }

  add(item: number, other: number, height: number): void {
    if (this.#knownCount === this.#known.from.length) this.#makeRoom();
    put(this.#known, this.#knownCount++, item, other, height);
    this.#lower(this.components[item], this.components[other], height);
  }

  /**
   * Joins each component along its lowest known edge, unless it is in doubt. Returns how many edges that made. Edges
   * that would close a cycle are all of one height, so any may be left out.
   */
  join(isInDoubt: Uint8Array): number {
    const { components, lowest } = this;
    const { from, to, heights } = this.#known;
    const [parents, hasChosen, before] = [components.slice(), isInDoubt.slice(), this.#joinedCount];
    const chooses = (component: number, height: number) => {
      if (hasChosen[component] || lowest[component] !== height) return 0;
      hasChosen[component] = 1;
      return 1;
    };
    for (let e = 0; e < this.#knownCount; e++) {
      if (!chooses(components[from[e]], heights[e]) && !chooses(components[to[e]], heights[e])) continue;
      const [a, b] = [findRoot(parents, from[e]), findRoot(parents, to[e])];
      if (a === b) continue;
      parents[Math.max(a, b)] = Math.min(a, b);
      put(this.#joined, this.#joinedCount++, from[e], to[e], heights[e]);
    }
    for (let item = 0; item < this.size; item++) components[item] = findRoot(parents, item);
    this.#dropInnerEdges();
    return this.#joinedCount - before;
  }

  #dropInnerEdges(): void {
    const { from, to, heights } = this.#known;
    const count = this.#knownCount;
    this.#knownCount = 0;
    this.lowest.fill(Infinity);
    for (let e = 0; e < count; e++)
      if (this.components[from[e]] !== this.components[to[e]]) this.add(from[e], to[e], heights[e]);
  }

  #lower(a: number, b: number, height: number): void {
    if (height < this.lowest[a]) this.lowest[a] = height;
    if (height < this.lowest[b]) this.lowest[b] = height;
  }

  #makeRoom(): void {
    const room = this.#knownCount;
    const isCrowded = room >= MOST_EDGES_PER_ITEM * this.size;
    const kept = isCrowded ? spanningForest(this.size, [this.#known]) : this.#known;
    this.#known = allocate(isCrowded ? room : 2 * room);
    for (const column of ["from", "to", "heights"] as const) this.#known[column].set(kept[column]);
    this.#knownCount = kept.from.length;
  }
}

function allocate(count: number): Edges {
  return { from: new Int32Array(count), to: new Int32Array(count), heights: new Float64Array(count) };
}

function truncate({ from, to, heights }: Edges, count: number): Edges {
  return { from: from.subarray(0, count), to: to.subarray(0, count), heights: heights.subarray(0, count) };
}

function put({ from, to, heights }: Edges, e: number, item: number, other: number, height: number): void {
  from[e] = item;
  to[e] = other;
  heights[e] = height;
}

function findRoot(parents: Int32Array, item: number): number {
  let at = item;
  while (parents[at] !== at) {
    parents[at] = parents[parents[at]];
    at = parents[at];
  }
  return at;
}
