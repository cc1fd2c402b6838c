import type { Edges } from "./contracts.js";

/** Room for `count` edges. */
export function allocateEdges(count: number): Edges {
  return { from: new Int32Array(count), to: new Int32Array(count), heights: new Float64Array(count) };
}

/**
 * Orders equally long edges: whether a–b comes before c–d, by lesser and then by greater item. With no
 * two edges level, a graph has one minimum spanning tree, whatever order its edges are met in.
 */
export function precedes(a: number, b: number, c: number, d: number): boolean {
  const byLesser = Math.min(a, b) - Math.min(c, d);
  return byLesser === 0 ? Math.max(a, b) < Math.max(c, d) : byLesser < 0;
}
