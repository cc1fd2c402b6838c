import type { CutOptions } from "../dendrogram/cut.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";
import type { Neighbours } from "../engine/neighbours.js";
import type { CondensedTree } from "./condensed-tree.js";

/** The clusters that a cut makes of some items. */
export interface Division {
  /** The cluster of each item, numbered from 0 by first appearance; −1 is noise. */
  readonly clusters: Int32Array;
  /** Further figures by item, such as a probability. Tables always show one that is named `filled`. */
  readonly columns?: Readonly<Record<string, Float64Array>>;
  /** The branches that the clusters were chosen among, for pictures. */
  readonly condensed?: CondensedTree;
  /**
   * Places new items, given each one's nearest item in the tree and how far that is, in the tree's own heights.
   * Without this, a new item takes the cluster of its nearest.
   */
  readonly admit?: (nearest: Int32Array, distances: Float64Array) => Division;
}

/** A cut from a plugin. It goes wherever `CutOptions` go, and shows those of its options that they have too. */
export interface Cut extends CutOptions {
  readonly name: string;
  /** The options that differ from their defaults, and any `k`, `height` and `minSize`. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The `minSamples` that the tree should be built with, unless the user says. */
  readonly minSamples?: number;
  /** False if it looks at no merge above its `height`, so that a tree with a ceiling there will do. */
  readonly wholeTree?: boolean;
  readonly divide: (tree: Dendrogram) => Division;
  /**
   * Takes the place of `divide` where the items can still be measured. `nearest` gives, for each item, the nearest
   * one that is in any of some clusters.
   */
  readonly complete?: (
    tree: Dendrogram,
    nearest: (clusters: Int32Array) => Promise<Neighbours>,
  ) => Promise<Division>;
}

/** Tells a plugin's cut from one by height, k or minimum size. */
export function isCut(cut: CutOptions): cut is Cut {
  return typeof (cut as Partial<Cut> | undefined)?.divide === "function";
}

/** What a cut goes by in a table's header and in a saved tree: `k_3`, `height_7_min_size_33`, `hdbscan_min_size_15`. */
export function titleOfCut(cut: CutOptions): string {
  const { k, height, minSize, noise } = cut;
  const options = isCut(cut) ? cut.options : { k, height, minSize, noise: noise ? true : undefined };
  const words = Object.entries(options).flatMap(([key, value]) => {
    const word = key.replace(/(?<=[a-z\d])[A-Z]/g, "_$&").toLowerCase();
    return value === undefined ? [] : value === true ? [word] : [word, value].flat();
  });
  return [...(isCut(cut) && cut.name ? [cut.name] : []), ...words].join("_");
}
