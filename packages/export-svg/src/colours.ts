import type { Branch } from "./condense.js";
import { NO_CLUSTER, type Partition } from "./partition.js";

export const INK = "#222";
export const GREY = "#777";

/** Paul Tol's "muted" scheme, which is made to stay distinct under colour blindness. The palest come last. */
export const PALETTE = [
  "#332288",
  "#cc6677",
  "#117733",
  "#aa4499",
  "#999933",
  "#44aa99",
  "#882255",
  "#88ccee",
  "#ddcc77",
];

/**
 * A colour for each cluster. Where there are too few, they go round from tip to tip so that neighbours
 * differ, and clusters of one stay grey.
 */
export function chooseColours(tips: readonly Branch[], { sizes }: Partition): ReadonlyMap<number, string> {
  const coloured =
    sizes.length <= PALETTE.length
      ? sizes.keys()
      : new Set(
          tips.map((tip) => tip.cluster).filter((cluster) => cluster !== NO_CLUSTER && sizes[cluster] > 1),
        );
  return new Map(Array.from(coloured, (cluster, index) => [cluster, PALETTE[index % PALETTE.length]]));
}
