import type { Edges } from "./edges.js";

/** The item that an arc leaves. Edge e is two arcs: 2e goes forth along it, and 2e + 1 back. */
export function tailOf({ from, to }: Edges, arc: number): number {
  return arc & 1 ? to[arc >> 1] : from[arc >> 1];
}

/**
 * Links the arcs that leave each item in a ring. A walk then reads memory by edge and not by item, which stays in
 * cache when near edges are listed together.
 */
export function linkArcs(size: number, edges: Edges): Record<"nextArc" | "anyArc", Int32Array> {
  const nextArc = new Int32Array(2 * edges.from.length);
  const anyArc = new Int32Array(size).fill(-1);
  for (let arc = 0; arc < nextArc.length; arc++) {
    const item = tailOf(edges, arc);
    nextArc[arc] = anyArc[item];
    anyArc[item] = arc;
  }
  // Each item's arcs are now a chain from its last to its first, which closes the ring.
  for (let arc = 0; arc < nextArc.length; arc++)
    if (nextArc[arc] < 0) nextArc[arc] = anyArc[tailOf(edges, arc)];
  return { nextArc, anyArc };
}
