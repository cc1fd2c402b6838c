import { PrimlinkError } from "../errors.js";
import { type CutOptions, checkCeiling, cut } from "./cut.js";
import type { DendrogramData } from "./data.js";
import { type LinkageRow, toLinkage } from "./linkage.js";
import { type DendrogramNode, descend, type Edge, RangeNode } from "./node.js";
import { findPath } from "./path.js";
import { Shape } from "./shape.js";
import { runtSize } from "./splits.js";

/** A single-linkage tree. Items are named by their index in the input. Treat its arrays as read-only. */
export interface Dendrogram extends DendrogramData {
  /** The number of items. */
  readonly size: number;
  readonly root: DendrogramNode;
  /** An item's label, or its row number counted from 1, as files count. */
  labelOf(item: number): string;
  /** The cluster of each item, numbered from 0 by first appearance. */
  cut(options: CutOptions): Int32Array;
  /** The size of every split's smaller side, largest first. */
  runtSizes(): Int32Array;
  /** The height at which two items join, in constant time after the first call. */
  joinHeight(a: number, b: number): number;
  /** Why two items are together: the chain of spanning-tree edges from a to b. */
  path(a: number, b: number): Edge[];
  /** Every node from `top` (the root by default) down, each before its children. */
  nodes(top?: DendrogramNode): IterableIterator<DendrogramNode>;
  /** One of this tree's nodes as a tree of its own. Its items are the members, in input order, with their labels. */
  subtree(node: DendrogramNode): Dendrogram;
  /** SciPy's linkage matrix: n − 1 rows of 4. */
  toLinkage(): LinkageRow[];
}

/** The fields that a tree has only if they are set. */
const EXTRAS = ["recipe", "minSamples", "cores", "maxHeight", "names", "history"] as const;

export class RangeDendrogram implements Dendrogram {
  readonly size: number;
  readonly order: Int32Array;
  readonly heights: Float64Array;
  readonly attachedTo: Int32Array;
  readonly labels: readonly string[] | undefined;
  readonly metric: string | undefined;
  readonly engine: string | undefined;
  readonly #shape: Shape;

  constructor(data: DendrogramData, shape = new Shape(data)) {
    this.size = data.order.length;
    this.order = data.order;
    this.heights = data.heights;
    this.attachedTo = data.attachedTo;
    this.labels = data.labels;
    this.metric = data.metric;
    this.engine = data.engine;
    for (const key of EXTRAS) if (data[key] !== undefined) Object.assign(this, { [key]: data[key] });
    this.#shape = shape;
  }

  get root(): DendrogramNode {
    return new RangeNode(this.#shape, this.#shape.splits.root, 0, this.size);
  }

  labelOf(item: number): string {
    return this.labels?.[item] ?? String(item + 1);
  }

  cut(options: CutOptions): Int32Array {
    checkCeiling(this, options ?? {});
    const { divide } = (options ?? {}) as { divide?: (tree: Dendrogram) => { clusters: Int32Array } };
    return divide ? divide(this).clusters.slice() : cut(this.#shape, options);
  }

  runtSizes(): Int32Array {
    const { splits } = this.#shape;
    const sizes = new Int32Array(this.size - 1).map((_, index) => runtSize(splits, index + 1));
    return sizes.sort().reverse();
  }

  joinHeight(a: number, b: number): number {
    const p = this.#shape.locate(a);
    const q = this.#shape.locate(b);
    return this.#shape.highest(Math.min(p, q) + 1, Math.max(p, q) + 1);
  }

  path(a: number, b: number): Edge[] {
    return findPath(this.#shape, a, b);
  }

  nodes(top = this.root): IterableIterator<DendrogramNode> {
    return descend(top);
  }

  subtree({ start, end, members }: DendrogramNode): Dendrogram {
    if (members?.buffer !== this.order.buffer) {
      throw new PrimlinkError(
        "BAD_OPTION",
        "subtree takes a node of the same tree, such as one from nodes().",
      );
    }
    const { positions } = this.#shape;
    const items = members.toSorted();
    const order = new Int32Array(end - start);
    for (let index = 0; index < items.length; index++) order[positions[items[index]] - start] = index;
    const { cores } = this as Dendrogram;
    return new RangeDendrogram({
      ...this,
      cores: cores && Float64Array.from(items, (item) => cores[item]),
      names: undefined,
      history: undefined,
      order,
      heights: this.heights.slice(start, end).fill(0, 0, 1),
      attachedTo: this.attachedTo
        .subarray(start, end)
        .map((item, p) => (p ? order[positions[item] - start] : -1)),
      labels: Array.from(items, (item) => this.labelOf(item)),
    });
  }

  toLinkage(): LinkageRow[] {
    return toLinkage(this.#shape);
  }
}
