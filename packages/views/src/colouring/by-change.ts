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

const DOUBTED = HUES + 8;

/** The shade of a change. A merge that may be false has its own. */
export function shadeOfChange(change: Change | undefined): number {
  return change?.doubt ? DOUBTED : CHANGE_SHADES[change?.change ?? "gone"];
}

/** Shades items by what became of their cluster since the previous tree. */
export function colourByChange({ clusters, changeOf }: Partition): Colouring {
  const texts = Object.entries(CHANGE_SHADES).map(
    ([change, shade]) => [shade, shade === GREY ? "unchanged" : change] as const,
  );
  const shades = Uint8Array.from(clusters, (cluster) => shadeOfChange(changeOf(cluster)));
  return withLegend(shades, [[DOUBTED, "merged, in doubt"], ...texts]);
}
