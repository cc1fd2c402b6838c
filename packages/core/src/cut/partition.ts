import type { Naming } from "../conventions/naming.js";
import { type CutOptions, checkCeiling } from "../dendrogram/cut.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";
import { PrimlinkError } from "../errors.js";
import { type Division, isCut, titleOfCut } from "./cut.js";

/** A cut of a tree as every output shows it. Treat its arrays as read-only. */
export interface Partition extends Division, Naming {
  readonly title: string;
}

/** The clusters of any cut, with their names: the lasting ones if the tree has them, and otherwise "1", "2" and so on. */
export function partition(tree: Dendrogram, cut: CutOptions): Partition {
  if (isCut(cut)) checkCeiling(tree, cut);
  const division = isCut(cut) ? cut.divide(tree) : { clusters: tree.cut(cut) };
  const title = titleOfCut(cut);
  const count = division.clusters.reduce((most, cluster) => Math.max(most, cluster + 1), 0);
  const naming = tree.names && Object.hasOwn(tree.names, title) ? tree.names[title] : undefined;
  if (naming && naming.names.length !== count) {
    const message = `The tree names ${naming.names.length} clusters for the cut ${title}, which has ${count}.`;
    throw new PrimlinkError("BAD_TREE", message);
  }
  const names = naming?.names ?? Array.from({ length: count }, (_, cluster) => String(cluster + 1));
  return { ...division, ...naming, title, names };
}
