import type { Shape } from "./shape.js";

/** An edge of the minimum spanning tree, between two items. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly height: number;
}

/** A node of a dendrogram: a view of the positions from `start` up to `end` in Prim's order. */
export interface DendrogramNode {
  readonly start: number;
  readonly end: number;
  /** How many items it holds. */
  readonly size: number;
  /** The height at which its children merge; 0 for a leaf. */
  readonly height: number;
  /** Its items, as a view of the tree's order. */
  readonly members: Int32Array;
  /** Its two sides, in Prim's order; undefined for a leaf. */
  readonly children: readonly [DendrogramNode, DendrogramNode] | undefined;
  /** The edge that joins its children, from the first to the second; undefined for a leaf. */
  readonly edge: Edge | undefined;
}

export class RangeNode implements DendrogramNode {
  readonly #shape: Shape;
  /** The position at which the range breaks; 0 for a leaf. */
  readonly #split: number;

  constructor(
    shape: Shape,
    split: number,
    readonly start: number,
    readonly end: number,
  ) {
    this.#shape = shape;
    this.#split = split;
  }

  get size(): number {
    return this.end - this.start;
  }

  get height(): number {
    return this.#shape.heights[this.#split];
  }

  get members(): Int32Array {
    return this.#shape.order.subarray(this.start, this.end);
  }

  get children(): readonly [DendrogramNode, DendrogramNode] | undefined {
    const split = this.#split;
    if (split === 0) return undefined;
    const { lefts, rights } = this.#shape.splits;
    return [
      new RangeNode(this.#shape, lefts[split], this.start, split),
      new RangeNode(this.#shape, rights[split], split, this.end),
    ];
  }

  get edge(): Edge | undefined {
    return this.#split === 0 ? undefined : edgeAt(this.#shape, this.#split);
  }
}

/** The edge that attached a position. */
export function edgeAt({ attachedTo, order, heights }: Shape, position: number): Edge {
  return { from: attachedTo[position], to: order[position], height: heights[position] };
}

/** A node and all below it, each before its children, the leaves in Prim's order. */
export function* descend(top: DendrogramNode): Generator<DendrogramNode, void, undefined> {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const { children } = node;
    if (children) pending.push(children[1], children[0]);
  }
}
