import { checkInteger } from "../errors.js";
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
}
