import type { Edges } from "./edges.js";

/** The item that an arc leaves. Edge e is two arcs: 2e goes forth along it, and 2e + 1 back. */
export function tailOf({ from, to }: Edges, arc: number): number {
  // A branch would be mispredicted half of the time.
  return from[arc >> 1] ^ ((from[arc >> 1] ^ to[arc >> 1]) & -(arc & 1));
}

/**
 * Links the arcs that leave each item in a ring. A walk then reads memory by edge and not by item, which stays in
 * cache when near edges are listed together.
 */
export function linkArcs(size: number, edges: Edges): Record<"nextArc" | "anyArc", Int32Array> {
  const nextArc = new Int32Array(2 * edges.from.length);
  const anyArc = new Int32Array(size).fill(-1);
  const link = (arc: number) => {
    const item = tailOf(edges, arc);
    // An item's first arc follows itself. A branch here would wait for the cache, and then be mispredicted.
    const before = anyArc[item] + (arc + 1) * +(anyArc[item] < 0);
    nextArc[arc] = nextArc[before];
    nextArc[before] = anyArc[item] = arc;
  };
  for (let arc = 0; arc < nextArc.length; arc++) link(arc);
  return { nextArc, anyArc };
}
