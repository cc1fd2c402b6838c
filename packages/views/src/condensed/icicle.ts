import type { CondensedTree } from "@primlink/core";
import { bisectRight } from "d3-array";
import { groupItems } from "../clusters/groups.js";

/** A branch of the condensed tree, laid out. Across, the unit is one item. */
export interface Icicle {
  readonly parent: number;
  readonly middle: number;
  readonly size: number;
  readonly birth: number;
  readonly death: number;
  /** The chosen cluster that it is, or is part of; or −1. */
  readonly cluster: number;
  readonly isChosen: boolean;
  /** The heights at which its own items leave it, rising. */
  readonly exits: Float64Array;
}

/** The share of the width that is left free between branches. */
const SPACING = 0.25;

/** Puts the branches with no children side by side, and each other one above its children. */
export function layOutIcicles(condensed: CondensedTree): { icicles: Icicle[]; width: number } {
  const { parents, births, deaths, sizes, clusters, branches, exits } = condensed;
  const root = parents.length - 1;
  const gap = (SPACING * sizes[root]) / Math.ceil(parents.length / 2);
  // Each branch gets a stretch that holds both itself and its children's stretches.
  const [below, stretches, free, middles] = Array.from({ length: 4 }, () => new Float64Array(root + 1));
  for (let branch = 0; branch <= root; branch++) {
    stretches[branch] = Math.max(sizes[branch] + gap, below[branch]);
    if (branch < root) below[parents[branch]] += stretches[branch];
  }
  const owners = clusters.slice();
  for (let branch = root; branch >= 0; branch--) {
    const parent = parents[branch];
    middles[branch] = (parent < 0 ? 0 : free[parent]) + stretches[branch] / 2;
    free[branch] = middles[branch] - below[branch] / 2;
    if (parent < 0) continue;
    free[parent] += stretches[branch];
    if (owners[parent] >= 0) owners[branch] = owners[parent];
  }
  const leaving = groupItems(branches);
  const icicles = Array.from(parents, (parent, branch) => ({
    ...{ parent, middle: middles[branch], size: sizes[branch], birth: births[branch], death: deaths[branch] },
    ...{ cluster: owners[branch], isChosen: clusters[branch] >= 0 },
    exits: Float64Array.from(
      branch < leaving.sizes.length ? leaving.membersOf(branch) : [],
      (item) => exits[item],
    ).sort(),
  }));
  return { icicles, width: stretches[root] };
}

/** How many items a branch still has at a height. */
export function widthAt({ size, exits }: Icicle, height: number): number {
  return size - exits.length + bisectRight(exits, height);
}
