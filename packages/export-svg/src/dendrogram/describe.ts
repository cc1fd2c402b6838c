import { countOf } from "@primlink/drawing";
import { describeOutline, type Words } from "../describe.js";
import type { Figure } from "./arrange.js";

/** A dendrogram in words. */
export function describe({ tree, tips, outlines }: Figure): Words {
  const { size, metric, root, maxHeight = Infinity } = tree;
  const last =
    root.height > maxHeight
      ? `above the ceiling of ${maxHeight}`
      : `at height ${Number(root.height.toPrecision(4))}`;
  const wedges = tips.filter(({ kind }) => kind === "wedge").length;
  const sentences = [
    metric !== undefined && `The metric is ${metric}.`,
    size > 1 ? `The last merge is ${last}.` : "There are no merges.",
    wedges > 0 && `The tree is collapsed to ${countOf(wedges, "wedge")}.`,
    ...outlines.map(describeOutline),
  ];
  return {
    title: `Single-linkage dendrogram of ${countOf(size, "item")}`,
    description: sentences.filter(Boolean).join(" "),
  };
}
