import type { Change } from "@primlink/core";
import type { Partition } from "../clusters/partition.js";
import { GREY, HUES } from "./palette.js";
import { type Colouring, withLegend } from "./shades.js";

/** The shade of each kind of change, the gravest first. */
export const CHANGE_SHADES: Readonly<Record<Change["change"], number>> = {
  merged: HUES + 3,
  grown: HUES + 1,
  new: HUES,
  split: HUES + 5,
  shrunk: HUES + 2,
  gone: GREY,
};

/** Shades items by what became of their cluster since the previous tree. */
export function colourByChange({ clusters, names, changes = [] }: Partition): Colouring {
  const shadeOf = new Map(changes.map(({ cluster, change }) => [cluster, CHANGE_SHADES[change]]));
  const texts = Object.entries(CHANGE_SHADES).map(
    ([change, shade]) => [shade, shade === GREY ? "unchanged" : change] as const,
  );
  return withLegend(
    Uint8Array.from(clusters, (cluster) => shadeOf.get(names[cluster]) ?? GREY),
    texts,
  );
}
