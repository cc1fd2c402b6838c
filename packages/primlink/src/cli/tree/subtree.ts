import type { Dendrogram, DendrogramNode } from "@primlink/core";

/** The smallest node that holds some items. */
export function smallestNode(tree: Dendrogram, items: readonly number[]): DendrogramNode {
  const positions = items.map((item) => tree.order.indexOf(item));
  const [first, last] = [Math.min(...positions), Math.max(...positions)];
  for (let node = tree.root; ; ) {
    const side = node.children?.find(({ start, end }) => start <= first && last < end);
    if (!side) return node;
    node = side;
  }
}
