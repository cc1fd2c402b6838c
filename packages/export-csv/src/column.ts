import type { CutOptions, Dendrogram } from "@primlink/core";

/** One cut as a table shows it. */
export interface Column {
  readonly header: string;
  /** The cluster of each item, counted from 1; noise is −1. */
  readonly clusters: Int32Array;
}

export function toColumn(tree: Dendrogram, cut: CutOptions): Column {
  const clusters = tree.cut(cut).map((cluster) => (cluster < 0 ? cluster : cluster + 1));
  return { header: toCsvHeader(cut), clusters };
}

/** The name of a cut's column, such as `k_3` or `height_7_min_size_33`. */
export function toCsvHeader({ k, height, minSize, noise }: CutOptions): string {
  const given = Object.entries({ k, height, min_size: minSize }).filter(([, value]) => value !== undefined);
  return [...given.flat(), ...(noise ? ["noise"] : [])].join("_");
}
