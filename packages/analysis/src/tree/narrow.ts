import type { CutOptions, Dendrogram, DendrogramNode } from "@primlink/core";
import { findItem } from "../input/find-item.js";
import { badRequest, type Tell } from "../remarks.js";
import type { Cutting } from "../request.js";

/** The items that a request's `focus` or `subtree` names. */
export interface Narrowing {
  readonly focus?: readonly number[];
  readonly subtree?: readonly number[];
}

/** Some of a tree's items as a tree of their own, with the cuts that go with it. */
export interface Narrowed {
  readonly tree: Dendrogram;
  readonly cuts: readonly CutOptions[];
  /** Its items, by their indices in the whole tree and in rising order. Absent if it is the whole tree. */
  readonly items?: Int32Array;
}

export function findNarrowing(
  { focus, subtree, cuts }: Cutting,
  subject: Pick<Dendrogram, "size" | "labels">,
): Narrowing {
  const find = (labels: readonly string[] | undefined) =>
    labels?.length ? [labels].flat().map((label) => findItem(String(label), subject)) : undefined;
  const found = { focus: find(focus), subtree: find(subtree) };
  if (found.subtree?.length === 1)
    throw badRequest("Give `subtree` twice or more, for items that it must hold.");
  if (found.focus && found.subtree) throw badRequest("Give `focus` or `subtree`, not both.");
  if (found.focus && !cuts?.length)
    throw badRequest(
      "`focus` keeps the clusters that hold its items, so it needs a cut: give `k`, `height` or `minSize`.",
    );
  return found;
}

/** The smallest subtree that holds some items, or their clusters in every cut. An item of noise brings only itself. */
export async function narrow(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  { focus, subtree }: Narrowing,
  tell: Tell,
): Promise<Narrowed> {
  const items = focus
    ? clustersAround(tree, cuts, focus)
    : subtree && smallestNode(tree, subtree).members.toSorted();
  if (!items) return { tree, cuts };
  const { limitTree } = await import("@primlink/grow");
  const { remarks, ...limited } = limitTree(tree, items, cuts, { divideAnew: !focus });
  for (const remark of remarks) tell(remark);
  return { ...limited, items };
}

function clustersAround(tree: Dendrogram, cuts: readonly CutOptions[], focus: readonly number[]): Int32Array {
  const isKept = new Uint8Array(tree.size);
  for (const item of focus) isKept[item] = 1;
  for (const cut of cuts) {
    const clusters = tree.cut(cut);
    const wanted = new Set(focus.map((item) => clusters[item]));
    for (const [item, cluster] of clusters.entries())
      if (cluster >= 0 && wanted.has(cluster)) isKept[item] = 1;
  }
  return tree.order.filter((item) => isKept[item]).sort();
}

function smallestNode(tree: Dendrogram, items: readonly number[]): DendrogramNode {
  const positions = items.map((item) => tree.order.indexOf(item));
  const [first, last] = [Math.min(...positions), Math.max(...positions)];
  for (let node = tree.root; ; ) {
    const side = node.children?.find(({ start, end }) => start <= first && last < end);
    if (!side) return node;
    node = side;
  }
}
