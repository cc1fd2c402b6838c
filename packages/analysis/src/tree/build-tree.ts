import {
  type Binding,
  type CutOptions,
  type Dendrogram,
  type Edges,
  orderTree,
  type RunOptions,
  spanningTree,
} from "@primlink/core";
import type { GrowOptions, Growth } from "@primlink/grow";

/** What a run has to do with others: the one that it follows, and whether one may follow it. */
export interface Lineage extends Pick<GrowOptions, "previous" | "provenance"> {
  readonly isSaved: boolean;
  /** The cuts to name, once there is a tree to complete them on. */
  readonly cuts: (tree: Dendrogram) => Promise<readonly CutOptions[]>;
}

/** A tree with any lasting names that it has, and the way to the same tree for other cuts. */
export interface Named extends Pick<Growth, "tree" | "remarks"> {
  readonly rename: (cuts: Lineage["cuts"]) => Promise<Named>;
}

/** The tree of some bound items, with lasting names wherever an earlier run gave them or a later one may want them. */
export async function buildTree(
  binding: Binding,
  { isSaved, ...lineage }: Lineage,
  options: RunOptions,
): Promise<Named> {
  if (lineage.previous || isSaved) return grown(binding, { ...options, ...lineage });
  const edges = await spanningTree(binding.problem, { ...options, describe: binding.describe });
  options.onProgress?.({ fraction: 1, engine: edges.engine });
  const unnamed: Named = { tree: orderTree(binding, edges), remarks: [], rename: async () => unnamed };
  return unnamed;
}

/** A saved tree with the names of a previous run, or else those that its own history has for the cuts. */
export async function adoptTree(tree: Dendrogram, { previous, cuts }: Lineage): Promise<Named> {
  if (previous) return grown(tree, { previous, cuts });
  const rename: Named["rename"] = async (other) => ({
    tree: await recallNames(tree, await other(tree)),
    remarks: [],
    rename,
  });
  return rename(cuts);
}

/** A tree with the names that its history has for some cuts, though its own run did not ask for them. */
export async function recallNames(tree: Dendrogram, cuts: readonly CutOptions[]): Promise<Dendrogram> {
  if (tree.history === undefined || cuts.length === 0) return tree;
  const { nameClusters } = await import("@primlink/grow");
  return nameClusters(tree, cuts);
}

/** The edges of a tree that are not at Infinity. */
export function finiteEdges({ order, attachedTo, heights }: Dendrogram): Edges {
  const isEdge = (_: number, position: number) => position > 0 && heights[position] < Infinity;
  return { from: attachedTo.filter(isEdge), to: order.filter(isEdge), heights: heights.filter(isEdge) };
}

async function grown(input: Binding | Dendrogram, options: GrowOptions): Promise<Named> {
  const { grow } = await import("@primlink/grow");
  return grow(input, options);
}
