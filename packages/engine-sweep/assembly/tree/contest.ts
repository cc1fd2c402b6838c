// An edge of the ordered forest is in every minimum forest if it is surely shorter than each other edge that could
// take its place: each whose ends it lies between. Such an edge needs no measuring.
import { swapEdges } from "../edges";
import { attachedTo, choices, edgeCount, from, lows, maxima, positionOf, size, to } from "../layout";

/** In a deep tree the paths may be too long to follow. */
const STEPS_PER_ITEM = 32;

/** Puts such edges first, and returns how many they are. */
export function putSureEdgesFirst(): i32 {
  // By position: whether the edge that leads there is contested.
  const isContested = choices;
  memory.fill(isContested.at(0), 0, size * sizeof<i32>());
  let steps = STEPS_PER_ITEM * i64(size);
  for (let edge = 0; edge < edgeCount[0]; edge++) {
    if (isInForest(edge)) continue;
    for (let a = positionOf[from[edge]], b = positionOf[to[edge]]; a !== b; ) {
      const later = max(a, b);
      if (maxima[later] >= lows[edge]) isContested[later] = 1;
      a = min(a, b);
      b = positionOf[attachedTo[later]];
      if (--steps < 0) return 0;
    }
  }
  let sure = 0;
  for (let edge = 0; edge < edgeCount[0]; edge++) {
    if (isInForest(edge) && !isContested[laterEnd(edge)]) swapEdges(edge, sure++);
  }
  return sure;
}

function isInForest(edge: i32): bool {
  const parent = attachedTo[laterEnd(edge)];
  return positionOf[parent] === min(positionOf[from[edge]], positionOf[to[edge]]);
}

function laterEnd(edge: i32): i32 {
  return max(positionOf[from[edge]], positionOf[to[edge]]);
}
