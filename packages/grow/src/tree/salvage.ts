import type { Dendrogram, Edges } from "@primlink/core";

/**
 * What can be kept of a tree: some items and their whole spanning forest, by their indices in it. `present` is −1
 * for an item that has changed or gone.
 *
 * The tree has one component per group at Infinity or above the ceiling, and no pair across two can be an edge.
 * Without its lost items a component falls into pieces. Each piece is still the spanning tree of its own items,
 * but pairs across two may now be edges, so only the largest is kept and the rest are treated as new.
 */
export function salvage(
  { size, order, attachedTo, heights }: Dendrogram,
  present: Int32Array,
  maxHeight = Number.MAX_VALUE,
): { readonly isKept: Uint8Array; readonly edges: Edges } {
  // Components and pieces go by their first items.
  const [components, pieces, sizes] = [0, 1, 2].map(() => new Int32Array(size));
  for (const [position, item] of order.entries()) {
    const parent = attachedTo[position];
    const isLinked = position > 0 && heights[position] <= maxHeight;
    components[item] = isLinked ? components[parent] : item;
    pieces[item] = isLinked && present[item] >= 0 && present[parent] >= 0 ? pieces[parent] : item;
    if (present[item] >= 0) sizes[pieces[item]]++;
  }
  const largest = components.slice();
  for (const item of order)
    if (sizes[item] > sizes[largest[components[item]]]) largest[components[item]] = item;

  const isKept = Uint8Array.from(
    pieces,
    (piece, item) => +(present[item] >= 0 && piece === largest[components[item]]),
  );
  const isEdge = (_: number, position: number) =>
    isKept[order[position]] && pieces[order[position]] !== order[position];
  return {
    isKept,
    edges: { from: attachedTo.filter(isEdge), to: order.filter(isEdge), heights: heights.filter(isEdge) },
  };
}
