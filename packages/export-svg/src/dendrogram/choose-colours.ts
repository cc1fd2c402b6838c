import { PALETTE } from "@primlink/drawing";
import { NO_CLUSTER, type Outline } from "../outline.js";
import type { Branch } from "./condense.js";

/**
 * A colour for each cluster. Where there are too few, they go round from tip to tip so that neighbours
 * differ, and clusters of one stay grey.
 */
export function chooseColours(tips: readonly Branch[], { sizes }: Outline): ReadonlyMap<number, string> {
  const coloured =
    sizes.length <= PALETTE.length
      ? sizes.keys()
      : new Set(
          tips.map((tip) => tip.cluster).filter((cluster) => cluster !== NO_CLUSTER && sizes[cluster] > 1),
        );
  return new Map(Array.from(coloured, (cluster, index) => [cluster, PALETTE[index % PALETTE.length]]));
}
