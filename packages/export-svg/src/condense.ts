import type { Dendrogram, DendrogramNode } from "@primlink/core";
import { bisectLeft, bisectRight } from "d3-array";
import { NO_CLUSTER, type Partition } from "./partition.js";

/** A part of the tree as it is drawn. */
export interface Branch {
  /**
   * A wedge is a collapsed node. A shed stands for a run of small branches, which leave the branch beside
   * it one by one, between its own height and that of their fork.
   */
  readonly kind: "fork" | "leaf" | "wedge" | "shed";
  readonly height: number;
  readonly size: number;
  readonly cluster: number;
  /** The position in Prim's order of a leaf, or of a fork's split. */
  readonly position: number;
  readonly children: Branch[];
}

/** The branches that show some splits, or all of them, and collapse the rest. Each comes before its children. */
export function condense(
  tree: Dendrogram,
  splits: readonly number[] | undefined,
  partition: Partition | undefined,
): Branch[] {
  const sorted = splits?.toSorted((a, b) => a - b);
  const countShown = ({ start, end }: DendrogramNode) =>
    sorted ? bisectLeft(sorted, end) - bisectRight(sorted, start) : end - start - 1;
  const clusterOf = (node: DendrogramNode) => partition?.clusterOf(node) ?? NO_CLUSTER;

  /** What a node forks into: its children, or the next node worth showing and all that is shed above it. */
  function findSides(node: DendrogramNode, children: readonly DendrogramNode[]): (DendrogramNode | Branch)[] {
    const shown = countShown(node);
    const holdsAll = (child: DendrogramNode) => countShown(child) === shown;
    let trunk = node;
    let lowest = node;
    let cluster: number | undefined;
    for (let sides = children; sides.some(holdsAll); sides = trunk.children ?? []) {
      const [kept, runt] = holdsAll(sides[0]) ? sides : sides.toReversed();
      cluster = (cluster ?? clusterOf(runt)) === clusterOf(runt) ? clusterOf(runt) : NO_CLUSTER;
      [lowest, trunk] = [trunk, kept];
    }
    if (lowest === node) return [...children];
    const shed: Branch = {
      kind: "shed",
      height: lowest.height,
      size: node.size - trunk.size,
      cluster: cluster ?? NO_CLUSTER,
      position: node.start,
      children: [],
    };
    return trunk.start - node.start > node.end - trunk.end ? [shed, trunk] : [trunk, shed];
  }

  const branches: Branch[] = [];
  const pending: { part: DendrogramNode | Branch; parent?: Branch }[] = [{ part: tree.root }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, parent } = next;
    const branch = "kind" in part ? part : toBranch(part, countShown(part) > 0, clusterOf(part));
    branches.push(branch);
    parent?.children.push(branch);
    if ("kind" in part || branch.kind !== "fork") continue;
    for (const side of findSides(part, part.children ?? []).reverse())
      pending.push({ part: side, parent: branch });
  }
  return branches;
}

function toBranch(
  { height, size, start, children }: DendrogramNode,
  isFork: boolean,
  cluster: number,
): Branch {
  const tip = children ? "wedge" : "leaf";
  return {
    kind: isFork ? "fork" : tip,
    height,
    size,
    cluster,
    position: children?.[1].start ?? start,
    children: [],
  };
}
