// Borůvka's algorithm: in each round every component takes its shortest edge out. Points remember their
// nearest neighbours between rounds, so that most of them never search a second time.
import { lower } from "@primlink/threads/assembly/atomics";
import { findRoot, tieKey } from "@primlink/threads/assembly/union-find";
import { MIXED } from "./build";
import {
  batch,
  children,
  choices,
  components,
  cursors,
  ends,
  foundPoints,
  foundSquares,
  items,
  leaves,
  listLength,
  neighbours,
  nodeComponents,
  nodeCount,
  reaches,
  roots,
  shortest,
  size,
  sizes,
  starts,
} from "./layout";
import { findOutsiders, NONE, squareBetween } from "./search";

const NO_CHOICE = u64.MAX_VALUE;

/** The root of the largest component. It needs no edge of its own, since the others will come to it. */
let largest = 0;

export function largestComponent(): i32 {
  return largest;
}

/** Makes each point a component. It reads no coordinates, and comes before the tree is built. */
export function plantComponents(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    items[point] = components[point] = roots[point] = point;
    choices[point] = NO_CHOICE;
    sizes[point] = 1;
    shortest[point] = Infinity;
  }
}

/** Gives each point a list of its nearest neighbours. One that is hidden behind an identical point joins that. */
export function listNeighbours(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    if (point >= ends[leaves[point]]) {
      components[point] = starts[leaves[point]];
      choices[point] = tieKey(components[point], point);
      cursors[point] = u8(listLength);
      reaches[point] = Infinity;
      continue;
    }
    findOutsiders(point, listLength, Infinity);
    for (let place = 0; place < listLength; place++)
      neighbours.row(point, listLength)[place] = foundPoints[place];
    if (foundPoints[0] === NONE) continue;
    reaches[point] = foundSquares[0];
    choices[point] = tieKey(point, foundPoints[0]);
  }
}

/** Moves each point's cursor to its first listed outsider, and offers that edge to the point's component. */
export function offerListed(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    const old = i32(cursors[point]);
    if (old === listLength) continue;
    const list = neighbours.row(point, listLength);
    const component = components[point];
    let cursor = old;
    while (cursor < listLength && list[cursor] !== NONE && components[list[cursor]] === component) cursor++;
    const isSpent = cursor === listLength || list[cursor] === NONE;
    cursors[point] = u8(isSpent ? listLength : cursor);
    // With the list spent, its last neighbour is still a lower bound on the distance to any outsider.
    if (cursor > old) reaches[point] = squareBetween(point, list[isSpent ? cursor - 1 : cursor]);
    if (!isSpent) offer(point);
  }
}

/** Searches anew from each point whose list is spent, unless it cannot beat its component's shortest edge. */
export function offerSearched(call: i32, resting: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    const component = components[point];
    // Another thread may lower the limit at any time. That saves work, and never changes which edge is shortest.
    const limit = min(shortest[component], f64.MAX_VALUE);
    if (reaches[point] > limit || cursors[point] < u8(listLength) || component === resting) continue;
    findOutsiders(point, 1, limit);
    reaches[point] = foundSquares[0];
    if (foundPoints[0] === NONE) continue;
    cursors[point] = u8(listLength - 1);
    neighbours.row(point, listLength)[listLength - 1] = foundPoints[0];
    offer(point);
  }
}

function offer(point: i32): void {
  // Floats that are not negative are ordered as their bits are.
  lower(shortest.at(components[point]), reinterpret<u64>(reaches[point]));
}

/** Of each component's equally short edges, chooses the first. */
export function chooseEdges(call: i32, resting: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    const component = components[point];
    if (reaches[point] !== shortest[component] || cursors[point] === u8(listLength) || component === resting)
      continue;
    lower(choices.at(component), tieKey(point, neighbours.row(point, listLength)[cursors[point]]));
  }
}

/**
 * Joins the components along their chosen edges, and returns how many are left. A root that is absorbed keeps
 * the edge in `choices`, so in the end the edges lie there in spatial order.
 */
export function joinComponents(count: i32): i32 {
  for (let index = 0; index < count; index++) {
    const root = roots[index];
    const edge = choices[root];
    if (edge === NO_CHOICE) continue;
    const a = findRoot(components, i32(edge >> 32));
    const b = findRoot(components, i32(edge));
    // Only its own turn absorbs a root, so one of the two is this one. If both are, the other chose this edge too.
    if (a !== b) components[root] = a ^ b ^ root;
  }
  let left = 0;
  for (let index = 0; index < count; index++) {
    const root = roots[index];
    const joined = findRoot(components, root);
    components[root] = joined;
    if (joined !== root) sizes[joined] += sizes[root];
    else roots[left++] = root;
  }
  largest = roots[0];
  for (let index = 0; index < left; index++) {
    const root = roots[index];
    if (sizes[root] > sizes[largest]) largest = root;
    shortest[root] = Infinity;
    choices[root] = NO_CHOICE;
  }
  return left;
}

/** Points each point at its new root, and gives each leaf the component that all its points are in, if any. */
export function relabelPoints(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; ) {
    const leaf = leaves[point];
    const stop = ends[leaf];
    // A leaf belongs to the call that holds its first point.
    if (point !== starts[leaf]) {
      point++;
      continue;
    }
    const component = components[components[point]];
    let differences = 0;
    for (; point < stop; point++) {
      components[point] = components[components[point]];
      differences |= components[point] ^ component;
    }
    nodeComponents[leaf] = differences === 0 ? component : MIXED;
  }
}

/** Does the same for the nodes above the leaves. Children are numbered after their parents. */
export function relabelNodes(): void {
  for (let node = nodeCount[0] - 1; node >= 1; node--) {
    const child = children[node];
    if (child === 0) continue;
    nodeComponents[node] =
      nodeComponents[child] === nodeComponents[child + 1] ? nodeComponents[child] : MIXED;
  }
}

/** Writes each edge's two items over `sizes` and `components`, which have served. The last root has no edge. */
export function writeEdges(call: i32): void {
  for (let edge = call * batch, end = min(edge + batch, size - 1); edge < end; edge++) {
    const choice = choices[edge + i32(edge >= roots[0])];
    sizes[edge] = items[i32(choice >> 32)];
    components[edge] = items[i32(choice)];
  }
}
