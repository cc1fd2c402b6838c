// Prim's order of the forest so far. Core has the same algorithm, but here it runs at full speed from the
// first call, which matters because the other threads wait for it at every stage.
import { justAbove, lesser } from "../bits";
import {
  attachedTo,
  ceiling,
  firstArcs,
  forest,
  from,
  heap,
  heapKeys,
  highs,
  keepsTies,
  maxima,
  nextArcs,
  order,
  positionOf,
  size,
  to,
} from "../layout";

let heapSize = 0;
let unreached = 0;

/** Prepares to order the items by the first `count` edges in `forest`, at their upper bounds. */
export function startOrder(count: i32): void {
  // The edge forest[k] is the two arcs 2k and 2k + 1.
  for (let item = 0; item < size; item++) firstArcs[item] = positionOf[item] = -1;
  for (let arc = 0; arc < 2 * count; arc++) {
    nextArcs[arc] = firstArcs[tailOf(arc)];
    firstArcs[tailOf(arc)] = arc;
  }
  heapSize = unreached = 0;
}

/** Fills the next range of positions. The forest's trees join at the ceiling, and no height is above that. */
export function extendOrder(start: i32, end: i32): void {
  for (let position = start; position < end; position++) {
    const entry = heapSize > 0 ? pop() : -1;
    while (positionOf[unreached] >= 0) unreached++;
    const item = entry < 0 ? unreached : tailOf(entry ^ 1);
    order[position] = item;
    positionOf[item] = position;
    attachedTo[position] = entry < 0 ? item : tailOf(entry);
    const height = entry < 0 ? Infinity : highs[forest[entry >> 1]];
    maxima[position] = lesser(keepsTies ? justAbove(height) : height, ceiling);
    for (let arc = firstArcs[item]; arc >= 0; arc = nextArcs[arc]) {
      if (arc !== (entry ^ 1)) rise(heapSize++, arc, highs[forest[arc >> 1]]);
    }
  }
}

function tailOf(arc: i32): i32 {
  const edge = forest[arc >> 1];
  return select(to[edge], from[edge], arc & 1);
}

function pop(): i32 {
  const top = heap[0];
  const last = --heapSize;
  let hole = 0;
  for (let child = 1; child < last; child = 2 * hole + 1) {
    child += i32(heapKeys[child + 1] < heapKeys[child]);
    heap[hole] = heap[child];
    heapKeys[hole] = heapKeys[child];
    hole = child;
  }
  rise(hole, heap[last], heapKeys[last]);
  return top;
}

function rise(start: i32, arc: i32, key: f64): void {
  let hole = start;
  for (; hole > 0 && key < heapKeys[(hole - 1) >> 1]; hole = (hole - 1) >> 1) {
    heap[hole] = heap[(hole - 1) >> 1];
    heapKeys[hole] = heapKeys[(hole - 1) >> 1];
  }
  heap[hole] = arc;
  heapKeys[hole] = key;
}
