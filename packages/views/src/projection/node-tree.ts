import type { DendrogramData } from "@primlink/core";

/** The radius of a node of one item, in the units of a layout. A node's area follows its count. */
export const UNIT_RADIUS = 6;

/** A spanning tree whose items at distance 0 are merged. Each node comes after the one that it hangs from. */
export interface NodeTree {
  /** By item. The other arrays are by node. */
  readonly nodes: Int32Array;
  /** −1 for the first node of each piece: no edge at Infinity is kept. A piece is a run of nodes. */
  readonly anchors: readonly number[];
  readonly heights: readonly number[];
  readonly counts: readonly number[];
}

/** Merges the items that edges of length 0 join. */
export function mergeIdentical({ order, heights: lengths, attachedTo }: DendrogramData): NodeTree {
  const nodes = new Int32Array(order.length);
  const [anchors, heights, counts]: number[][] = [[], [], []];
  for (const [position, item] of order.entries()) {
    const anchor = position === 0 || lengths[position] === Infinity ? -1 : nodes[attachedTo[position]];
    if (anchor >= 0 && lengths[position] === 0) {
      nodes[item] = anchor;
      counts[anchor]++;
    } else {
      nodes[item] = anchors.push(anchor) - 1;
      heights.push(lengths[position]);
      counts.push(1);
    }
  }
  return { nodes, anchors, heights, counts };
}
