import { kdTree } from "kd-tree-javascript";
import type { Frame } from "./frame.js";
import { thinItems } from "./thin-marks.js";

const REACH = 16;

/** Makes a search for the item nearest to the pointer, if one is within reach. */
export function createPicker(frame: Frame): (x: number, y: number) => number | undefined {
  // A pointer cannot tell apart the items in a crowd, and thinning them keeps the tree quick to build.
  const square = frame.xs.length > 10_000 ? 4 : 1;
  const points = thinItems(frame, square).map((item) => ({ item, x: frame.xs[item], y: frame.ys[item] }));
  if (points.length === 0) return () => undefined;
  const tree = new kdTree(points, (a, b) => Math.hypot(a.x - b.x, a.y - b.y), ["x", "y"]);
  return (x, y) => tree.nearest({ x, y }, 1, REACH)[0]?.[0].item;
}
