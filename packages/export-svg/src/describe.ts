import type { CutOptions } from "@primlink/core";
import { max } from "d3-array";
import type { Figure } from "./arrange.js";
import type { Partition } from "./partition.js";
import { counted } from "./text.js";

/** The picture in words, for screen readers. */
export function describe({ tree, tips, partitions }: Figure): { title: string; description: string } {
  const { size, metric, root } = tree;
  const wedges = tips.filter(({ kind }) => kind === "wedge").length;
  const sentences = [
    metric !== undefined && `The metric is ${metric}.`,
    size > 1 ? `The last merge is at height ${Number(root.height.toPrecision(4))}.` : "There are no merges.",
    wedges > 0 && `The tree is collapsed to ${counted(wedges, "wedge")}.`,
    ...partitions.map(describePartition),
  ];
  return {
    title: `Single-linkage dendrogram of ${counted(size, "item")}`,
    description: sentences.filter(Boolean).join(" "),
  };
}

/** Such as "k = 3" or "height 7, minimum size 33". */
export function describeCut({ k, height, minSize }: CutOptions): string {
  return Object.entries({ "k =": k, height, "minimum size": minSize })
    .filter(([, value]) => value !== undefined)
    .map((words) => words.join(" "))
    .join(", ");
}

function describePartition({ cut, sizes, noise }: Partition): string {
  const clusters = `${counted(sizes.length, "cluster")}${noise > 0 ? ` and ${counted(noise, "item")} of noise` : ""}`;
  return `The cut at ${describeCut(cut)} gives ${clusters}. The largest has ${counted(max(sizes) ?? 0, "item")}.`;
}
