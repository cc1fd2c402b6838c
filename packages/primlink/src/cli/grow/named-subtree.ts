import {
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  type DendrogramNode,
  isCut,
  partition,
} from "@primlink/core";

/**
 * A subtree with the names that a grown tree has for its cuts by height.
 * Any other cut divides a subtree anew, into clusters that the whole does not have.
 */
export function namedSubtree(
  whole: Dendrogram,
  node: DendrogramNode,
  cuts: readonly CutOptions[],
): Dendrogram {
  const [subtree, items] = [whole.subtree(node), node.members.toSorted()];
  const namings = cuts.flatMap((cut) => {
    if (isCut(cut) || cut.height === undefined || cut.minSize) return [];
    const { title, clusters, names, changes } = partition(whole, cut);
    // Both trees number their clusters by first appearance.
    return changes
      ? [[title, { names: [...new Set(Array.from(items, (item) => names[clusters[item]]))] }]]
      : [];
  });
  return namings.length > 0 ? createDendrogram({ ...subtree, names: Object.fromEntries(namings) }) : subtree;
}
