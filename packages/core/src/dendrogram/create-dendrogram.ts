import { PrimlinkError, show } from "../errors.js";
import type { DendrogramData } from "./data.js";
import { type Dendrogram, RangeDendrogram } from "./dendrogram.js";
import { Shape } from "./shape.js";

/** Makes a dendrogram from stored data, after checking that the data is a Prim's order. */
export function createDendrogram(data: DendrogramData): Dendrogram {
  if (![data?.order, data?.heights, data?.attachedTo].every(ArrayBuffer.isView)) {
    const message = "A tree needs order and attachedTo as Int32Arrays, and heights as a Float64Array.";
    throw new PrimlinkError("BAD_TREE", message);
  }
  const shape = new Shape(data);
  checkOrder(shape);
  for (const list of ["labels", "cores"] as const) {
    const { length = shape.size } = data[list] ?? {};
    if (length === shape.size) continue;
    throw new PrimlinkError("BAD_TREE", `The tree has ${shape.size} items but ${length} ${list}.`);
  }
  return new RangeDendrogram(data, shape);
}

/** Throws unless this is an order that Prim's algorithm could have given. */
function checkOrder(shape: Shape): void {
  const { size, order, heights, attachedTo, positions } = shape;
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
  const { starts } = shape.splits;
  for (let p = 1; p < size; p++) {
    // An edge from before its split's range would have been taken earlier than the longer one there.
    const anchor = positions[attachedTo[p]];
    if (!(anchor >= starts[p] && anchor < p)) {
      throw fail(`attachedTo[${p}] is ${attachedTo[p]}, which Prim's algorithm cannot have chosen`);
    }
  }
}
