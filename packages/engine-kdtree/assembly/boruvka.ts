// Borůvka's algorithm: in each round every component takes its shortest edge out. Points remember their
// nearest neighbours between rounds, so that most of them never search a second time.
import { lower } from "@primlink/threads/assembly/atomics";
import { findRoot } from "@primlink/threads/assembly/union-find";
import { MIXED } from "./build";
import { edgeKey, firstEnd, NO_EDGE, secondEnd } from "./edge-keys";
import { clearFound, justAbove, lengthsOf, NONE, pointsOf } from "./found";
import {
  batch,
  children,
  choices,
  components,
  coordinates,
  cursors,
  dimensions,
  ends,
  hasCores,
  items,
  leaves,
  listedLengths,
  listLength,
  neighbours,
  nodeComponents,
  nodeCount,
  reaches,
  roots,
  searchBatch,
  shortest,
  size,
  sizes,
  starts,
  stepCount,
  stride,
} from "./layout";
import { reach } from "./lengths";
import { prefetch } from "./prefetch";
import { findOutsiders } from "./search";
import { squareBetween } from "./squares";

/** The root of the largest component. It needs no edge of its own, since the others will come to it. */
let largest = 0;
let left = 0;

export function largestComponent(): i32 {
  return largest;
}

/** Makes each point a component. It reads no coordinates, and comes before the tree is built. */
export function plantComponents(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    items[point] = components[point] = roots[point] = point;
    choices[point] = NO_EDGE;
    sizes[point] = 1;
    shortest[point] = Infinity;
  }
}

/**
 * Moves each point's cursor to its first listed outsider, and offers that edge to the point's component. In a level
 * list all are equally far.
 */
export function offerListed(call: i32, isLevel: bool): void {
  prefetchLists(call * batch, min((call + 1) * batch, size), stepCount === 0 && !isLevel);
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    const old = i32(cursors[point]);
    if (old === listLength) continue;
    const list = neighbours.row(point, listLength);
    const component = components[point];
    let cursor = old;
    while (cursor < listLength && list[cursor] !== NONE && components[list[cursor]] === component) cursor++;
    const isSpent = cursor === listLength || list[cursor] === NONE;
    cursors[point] = u8(isSpent ? listLength : cursor);
    // With the list spent, its last neighbour is still a lower bound on the distance to any outsider. Under a floor, so is
    // the length at which a short list ends.
    if (cursor > old && old < listLength - 1 && !isLevel)
      reaches[point] = listedLength(
        point,
        stepCount > 0 ? min(cursor, listLength - 1) : cursor - i32(isSpent),
      );
    if (!isSpent) offer(point);
  }
}

function prefetchLists(first: i32, end: i32, needsCoordinates: bool): void {
  prefetch(neighbours, first * listLength, end * listLength);
  prefetch(components, first, end);
  prefetch(reaches, first, end);
  prefetch(shortest, first, end);
  for (let axis = 0; needsCoordinates && axis < dimensions; axis++)
    prefetch(coordinates.row(axis, stride), first, end);
}

/** A square takes less time to find again than to store. */
function listedLength(point: i32, place: i32): f64 {
  if (stepCount > 0) return listedLengths.row(point, listLength)[place];
  const other = neighbours.row(point, listLength)[place];
  return hasCores ? reach(point, other, squareBetween(point, other)) : squareBetween(point, other);
}

/** Searches anew from each point whose list is spent, unless it cannot beat its component's shortest edge. */
export function offerSearched(call: i32, resting: i32, ceiling: f64): void {
  for (let first = call * searchBatch, end = min(first + searchBatch, size); first < end; ) {
    const leaf = leaves[first];
    if (first === starts[leaf]) searchLeaf(leaf, resting, ceiling);
    first = max(first + 1, ends[leaf]);
  }
}

/** The slots of a leaf's points that have to search. */
export function findSearchers(leaf: i32, resting: i32, ceiling: f64): u32 {
  const first = starts[leaf];
  let slots: u32 = 0;
  for (let point = first; point < ends[leaf]; point++) {
    const component = components[point];
    // Another thread may lower the limit at any time. That saves work, and never changes which edge is shortest.
    const limit = min(load<u64>(shortest.at(component)), reinterpret<u64>(ceiling));
    const mayWin = i32(load<u64>(reaches.at(point)) <= limit) & i32(component !== resting);
    slots |= u32(mayWin & i32(cursors[point] === u8(listLength))) << (point - first);
  }
  return slots;
}

/** Looking a little further than this round needs spares the next round many searches. */
export function limitOf(point: i32, ceiling: f64): f64 {
  return min((stepCount > 0 ? 1.15 : 1.8) * shortest[components[point]], ceiling);
}

function searchLeaf(leaf: i32, resting: i32, ceiling: f64): void {
  const first = starts[leaf];
  let slots = findSearchers(leaf, resting, ceiling);
  for (let rest = slots; rest !== 0; rest &= rest - 1) {
    const slot = i32(ctz(rest));
    const limit = limitOf(first + slot, ceiling);
    clearFound(slot, 1, limit);
    reaches[first + slot] = justAbove(limit);
  }
  findOutsiders(leaf, slots, hasCores);
  for (; slots !== 0; slots &= slots - 1) {
    const slot = i32(ctz(slots));
    if (pointsOf(slot)[0] === NONE) continue;
    const point = first + slot;
    reaches[point] = lengthsOf(slot)[0];
    cursors[point] = u8(listLength - 1);
    neighbours.row(point, listLength)[listLength - 1] = pointsOf(slot)[0];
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
    lower(choices.at(component), edgeKey(point, neighbours.row(point, listLength)[cursors[point]]));
  }
}

/**
 * Joins some of the components along their chosen edges, on one thread. A root that is absorbed keeps
 * the edge in `choices`, so in the end the edges lie there in spatial order.
 */
export function joinComponents(call: i32, count: i32): void {
  for (let index = call * batch, end = min(index + batch, count); index < end; index++) {
    const root = roots[index];
    const edge = choices[root];
    if (edge === NO_EDGE) continue;
    const a = findRoot(components, firstEnd(edge));
    const b = findRoot(components, secondEnd(edge));
    // Only its own turn absorbs a root, so one of the two is this one. If both are, it would close a ring of equal edges.
    if (a !== b) components[root] = a ^ b ^ root;
  }
}

/** Adds some of the components to those that they have joined. The rest become the first of `roots`. */
export function mergeComponents(call: i32, count: i32): void {
  if (call === 0) left = 0;
  for (let index = call * batch, end = min(index + batch, count); index < end; index++) {
    const root = roots[index];
    const joined = findRoot(components, root);
    components[root] = joined;
    if (joined !== root) sizes[joined] += sizes[root];
    else roots[left++] = root;
  }
}

/** Readies for the next round the components that are left, and returns how many they are. */
export function countComponents(): i32 {
  largest = roots[0];
  for (let index = 0; index < left; index++) {
    const root = roots[index];
    if (sizes[root] > sizes[largest]) largest = root;
    shortest[root] = Infinity;
    choices[root] = NO_EDGE;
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

/**
 * Joins the components that are out of each other's reach, as Prim's algorithm would: the least item of each to the
 * least of all. It comes after a round that joined none.
 */
export function bridgeComponents(count: i32): void {
  for (let index = 0; index < count; index++) sizes[roots[index]] = roots[index];
  let first = 0;
  for (let point = 0; point < size; point++) {
    if (items[point] < items[sizes[components[point]]]) sizes[components[point]] = point;
    if (items[point] === 0) first = point;
  }
  for (let index = 0; index < count; index++) choices[roots[index]] = edgeKey(first, sizes[roots[index]]);
  roots[0] = components[first];
}

/**
 * Writes each edge's two items and its true length over `sizes`, `components` and `reaches`, which have served. The first
 * root has no edge. Under a ceiling others may have none, and get one from −1.
 */
export function writeEdges(call: i32, scale: f64): void {
  for (let edge = call * batch, end = min(edge + batch, size - 1); edge < end; edge++) {
    const point = edge + i32(edge >= roots[0]);
    const choice = choices[point];
    sizes[edge] = choice === NO_EDGE ? -1 : items[firstEnd(choice)];
    components[edge] = choice === NO_EDGE ? -1 : items[secondEnd(choice)];
    reaches[edge] = stepCount > 0 ? shortest[point] : sqrt(shortest[point]) / scale;
  }
}
