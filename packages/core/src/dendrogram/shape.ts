import { checkInteger, PrimlinkError, show } from "../errors.js";
import type { PrimOrder } from "../graph/heap-prim.js";
import { findMergeOrder } from "./merge-order.js";
import { rangeMaximum } from "./range-maximum.js";
import { findSplits, type Splits } from "./splits.js";

/** A Prim's order with what follows from it, each part worked out when it is first needed. */
export class Shape implements PrimOrder {
  readonly size: number;
  readonly order: Int32Array;
  readonly heights: Float64Array;
  readonly attachedTo: Int32Array;
  #positions?: Int32Array;
  #splits?: Splits;
  #mergeOrder?: Int32Array;
  #highest?: (start: number, end: number) => number;

  constructor({ order, heights, attachedTo }: PrimOrder) {
    this.size = order.length;
    this.order = order;
    this.heights = heights;
    this.attachedTo = attachedTo;
  }

  /** The position of each item. */
  get positions(): Int32Array {
    if (this.#positions) return this.#positions;
    this.#positions = new Int32Array(this.size).fill(-1);
    for (let position = 0; position < this.size; position++) this.#positions[this.order[position]] = position;
    return this.#positions;
  }

  get splits(): Splits {
    this.#splits ??= findSplits(this.heights);
    return this.#splits;
  }

  get mergeOrder(): Int32Array {
    this.#mergeOrder ??= findMergeOrder(this.heights);
    return this.#mergeOrder;
  }

  /** The greatest height in a range of positions. */
  get highest(): (start: number, end: number) => number {
    this.#highest ??= rangeMaximum(this.heights);
    return this.#highest;
  }

  /** The position of an item that the caller named. */
  locate(item: number): number {
    checkInteger("BAD_OPTION", "An item", item, 0, this.size - 1);
    return this.positions[item];
  }

  /** Throws unless this is an order that Prim's algorithm could have given. */
  check(): void {
    const { size, order, heights, attachedTo, positions } = this;
    const fail = (fault: string) => new PrimlinkError("BAD_TREE", `This is not a valid tree: ${fault}.`);
    if (size === 0) throw fail("it has no items");
    if (heights.length !== size || attachedTo.length !== size) {
      throw fail(`order has ${size} entries, heights ${heights.length} and attachedTo ${attachedTo.length}`);
    }
    if (heights[0] !== 0 || attachedTo[0] !== -1)
      throw fail("heights must begin with 0, and attachedTo with -1");
    for (let p = 0; p < size; p++) {
      if (positions[order[p]] !== p)
        throw fail(`order[${p}] is ${order[p]}, which is repeated or out of range`);
      if (!(heights[p] >= 0)) throw fail(`heights[${p}] is ${show(heights[p])}`);
    }
    const { starts } = this.splits;
    for (let p = 1; p < size; p++) {
      // An edge from before its split's range would have been taken earlier than the longer one there.
      const anchor = positions[attachedTo[p]];
      if (!(anchor >= starts[p] && anchor < p)) {
        throw fail(`attachedTo[${p}] is ${attachedTo[p]}, which Prim's algorithm cannot have chosen`);
      }
    }
  }
}
