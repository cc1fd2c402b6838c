import type { Edges } from "@primlink/core";

/** A forest as one tree, in which the first item of each further piece hangs from item 0. */
export function joinAtInfinity(forest: Edges, size: number): Edges {
  const parents = new Int32Array(size).map((_, item) => item);
  const find = (item: number) => {
    for (; parents[item] !== item; item = parents[item]) parents[item] = parents[parents[item]];
    return item;
  };
  for (const [e, from] of forest.from.entries()) {
    const [a, b] = [find(from), find(forest.to[e])];
    parents[Math.max(a, b)] = Math.min(a, b);
  }
  const tree = {
    from: new Int32Array(size - 1),
    to: new Int32Array(size - 1),
    heights: new Float64Array(size - 1),
  };
  tree.heights.fill(Infinity).set(forest.heights);
  tree.from.set(forest.from);
  tree.to.set(forest.to);
  tree.to.set(
    parents.filter((parent, item) => item > 0 && parent === item),
    forest.to.length,
  );
  return tree;
}
