import type { Dendrogram, DendrogramNode } from "@primlink/core";

/**
 * A dendrogram's nodes in flat arrays, from left to right. A node's slot is twice its place along Prim's
 * order: the leaf at position p stands at p + ½, and the split before it at p. Slot 0 stands for no node.
 */
export interface Outline {
  readonly parents: Int32Array;
  readonly heights: Float64Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The slots, each before its children. */
  readonly downward: Int32Array;
}

/** Flattens a tree, so that a redraw is a scan of typed arrays. */
export function outlineOf(tree: Dendrogram): Outline {
  const [parents, starts, ends] = Array.from({ length: 3 }, () => new Int32Array(2 * tree.size));
  const heights = new Float64Array(2 * tree.size);
  const downward = new Int32Array(2 * tree.size - 1);
  const pending: [node: DendrogramNode, parent: number][] = [[tree.root, 0]];
  for (let next = pending.pop(), count = 0; next; next = pending.pop()) {
    const [{ start, end, height, children }, parent] = next;
    const slot = children ? 2 * children[1].start : leafSlot(start);
    parents[slot] = parent;
    heights[slot] = height;
    starts[slot] = start;
    ends[slot] = end;
    downward[count++] = slot;
    if (children) pending.push([children[1], slot], [children[0], slot]);
  }
  return { parents, heights, starts, ends, downward };
}

/** The slot of the leaf at a position. */
export function leafSlot(position: number): number {
  return 2 * position + 1;
}
