import type { Change } from "@primlink/core";
import type { Partition } from "../clusters/partition.js";
import { GREY } from "./palette.js";
import { type Colouring, withLegend } from "./shades.js";

/** The shade of each kind of change, the gravest first. */
export const CHANGE_SHADES: Readonly<Record<Change["change"], number>> = {
  merged: 7,
  grown: 1,
  new: 0,
  split: 4,
  shrunk: 2,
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
