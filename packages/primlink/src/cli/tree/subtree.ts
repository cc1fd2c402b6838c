import type { Dendrogram } from "@primlink/core";

/** The smallest subtree that holds some items. */
export function smallestSubtree(tree: Dendrogram, items: readonly number[]): Dendrogram {
  const positions = items.map((item) => tree.order.indexOf(item));
  const [first, last] = [Math.min(...positions), Math.max(...positions)];
  for (let node = tree.root; ; ) {
    const side = node.children?.find(({ start, end }) => start <= first && last < end);
    if (!side) return tree.subtree(node);
    node = side;
  }
}
