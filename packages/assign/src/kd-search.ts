import type { Dissimilarity, PointsGeometry } from "@primlink/core";
// The package is a UMD script, in which Node finds no named exports.
import library from "kd-tree-javascript";
import type { Neighbour } from "./scan.js";

/** Coordinates by axis. The library also makes such objects itself, without an item. */
interface Point {
  readonly item: number;
  [axis: number]: number;
}

/** The metric and its geometry round differently, so points this much farther may yet be the nearest. */
const MARGIN = 1 + 1e-6;
/** With more candidates than this level with the nearest, a scan is quicker. */
const MOST_CANDIDATES = 128;
/** The library holds its points as objects, and many more than this could exhaust the heap. */
const MOST_POINTS = 3_000_000;

/** Whether building the tree and searching it beats scanning `size` items for each of `count` new ones. */
export function repaysKdTree(dimensions: number, size: number, count: number): boolean {
  return dimensions <= 6 && count >= 1500 && size >= 1000 * 2 ** dimensions && size <= MOST_POINTS;
}

/**
 * Searches the items before `size` for the very neighbour that a scan would find. The k-d tree only
 * proposes candidates, and the metric decides. The result is undefined where a scan is the quicker way.
 *
 * The library prunes little for a query far from all points, and each of its steps costs about as much as
 * scanning 20 items. So it gets an allowance of steps per query, and sits out while it is overdrawn.
 */
export function kdSearch(
  { dimensions, writePoint }: PointsGeometry,
  distance: Dissimilarity["distance"],
  size: number,
  allowance = size / 20,
): (query: number) => Neighbour | undefined {
  const axes = Array.from({ length: dimensions }, (_, axis) => axis);
  const coordinates = new Float64Array(dimensions);
  const pointOf = (item: number) => {
    writePoint(item, coordinates, 0);
    const point: Point = { item };
    for (const axis of axes) point[axis] = coordinates[axis];
    return point;
  };

  // Only the first of identical points can win, and the library would visit every one of them.
  const distinct = new Map<string, Point>();
  for (let item = size - 1; item >= 0; item--) {
    const point = pointOf(item);
    distinct.set(coordinates.join(), point);
  }
  let balance = 0;
  const step = (a: Point, b: Point) => {
    balance--;
    return separation(a, b, axes);
  };
  const tree = new library.kdTree([...distinct.values()], step, axes);

  return (query) => {
    balance += allowance;
    for (let count = 2; count <= MOST_CANDIDATES && balance > 0; count *= 4) {
      const candidates = tree
        .nearest(pointOf(query), count)
        .map(([{ item }, apart]) => ({ item, apart, distance: distance(item, query) }))
        .sort((a, b) => a.distance - b.distance || a.item - b.item);
      const [best] = candidates;
      // Whatever was not proposed lies beyond every candidate, so one that clearly loses rules it all out.
      const isSettled = candidates.some(
        (other) => other.apart > best.apart * MARGIN && other.distance > best.distance,
      );
      if (isSettled || count >= distinct.size) return best;
    }
    return undefined;
  };
}

/** Euclidean distance at any scale. `Math.hypot` is slow, so it is kept for squares that over- or underflow. */
function separation(a: Point, b: Point, axes: readonly number[]): number {
  let sum = 0;
  for (const axis of axes) sum += (a[axis] - b[axis]) ** 2;
  return sum > 1e-270 && sum < Infinity
    ? Math.sqrt(sum)
    : Math.hypot(...axes.map((axis) => a[axis] - b[axis]));
}
