import type { Dendrogram, DendrogramNode } from "@primlink/core";
import { bisectLeft, bisectRight } from "d3-array";
import { NO_CLUSTER, type Outline } from "../outline.js";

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
  /** The positions of its items, as ranges from a start up to an end. */
  readonly ranges: readonly (readonly [number, number])[];
  readonly children: Branch[];
}

/** The branches that show some splits, or all of them, and collapse the rest. Each comes before its children. */
export function condense(
  tree: Dendrogram,
  splits: readonly number[] | undefined,
  outline: Outline | undefined,
): Branch[] {
  const sorted = splits?.toSorted((a, b) => a - b);
  const view: View = {
    countShown: ({ start, end }) =>
      sorted ? bisectLeft(sorted, end) - bisectRight(sorted, start) : end - start - 1,
    clusterOf: (node) => outline?.clusterOf(node) ?? NO_CLUSTER,
  };
  const branches: Branch[] = [];
  const pending = [toPart(tree.root, view)];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { branch, node } = part;
    branches.push(branch);
    if (branch.kind !== "fork") continue;
    const sides = findSides(node, view);
    branch.children.push(...sides.map((side) => side.branch));
    pending.push(...sides.reverse());
  }
  return branches;
}

interface View {
  /** How many of the splits to show lie within a node. */
  countShown(node: DendrogramNode): number;
  clusterOf(node: DendrogramNode): number;
}

/** A branch, and the node that it draws or is shed from. */
interface Part {
  readonly branch: Branch;
  readonly node: DendrogramNode;
}

function toPart(node: DendrogramNode, { countShown, clusterOf }: View): Part {
  const { height, size, start, end, children } = node;
  const tip = children ? "wedge" : "leaf";
  const kind = countShown(node) > 0 ? "fork" : tip;
  const position = children?.[1].start ?? start;
  return {
    node,
    branch: { kind, height, size, cluster: clusterOf(node), position, ranges: [[start, end]], children: [] },
  };
}

/** What a node forks into: its children, or the next node that is worth showing and all that is shed above it. */
function findSides(node: DendrogramNode, view: View): Part[] {
  const shown = view.countShown(node);
  const holdsAll = (side: DendrogramNode) => view.countShown(side) === shown;
  const clustersShed = new Set<number>();
  let lastToShed = node;
  let trunk = node;
  for (let sides = node.children; sides?.some(holdsAll); sides = trunk.children) {
    const [kept, runt] = holdsAll(sides[0]) ? sides : sides.toReversed();
    if (clustersShed.size < 2) clustersShed.add(view.clusterOf(runt));
    lastToShed = trunk;
    trunk = kept;
  }
  // A single runt is a node like any other.
  if (lastToShed === node) return node.children?.map((side) => toPart(side, view)) ?? [];

  const shed: Branch = {
    kind: "shed",
    height: lastToShed.height,
    size: node.size - trunk.size,
    cluster: clustersShed.size === 1 ? [...clustersShed][0] : NO_CLUSTER,
    position: node.start,
    ranges: [
      [node.start, trunk.start],
      [trunk.end, node.end],
    ],
    children: [],
  };
  const sides = [toPart(trunk, view), { branch: shed, node }];
  const isMostlyBefore = trunk.start - node.start > node.end - trunk.end;
  return isMostlyBefore ? sides.reverse() : sides;
}
