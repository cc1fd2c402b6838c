import { type Edge, edgeAt } from "./node.js";
import type { Shape } from "./shape.js";

/** The chain of spanning-tree edges that leads from item a to item b. */
export function findPath(shape: Shape, a: number, b: number): Edge[] {
  const outward: Edge[] = [];
  const inward: Edge[] = [];
  // Every item hangs from an earlier one, so the later end steps back until the two meet.
  for (let p = shape.locate(a), q = shape.locate(b); p !== q; ) {
    const edge = edgeAt(shape, Math.max(p, q));
    if (p > q) {
      outward.push({ from: edge.to, to: edge.from, height: edge.height });
      p = shape.positions[edge.from];
    } else {
      inward.push(edge);
      q = shape.positions[edge.from];
    }
  }
  return outward.concat(inward.reverse());
}
