import type { CondensedTree } from "@primlink/core";
import { type Bar, type HeightScale, isSquashed, layOutBars, scaleHeights } from "@primlink/drawing";
import { type Projection, project } from "../projection.js";
import { chooseBranches } from "./choose-branches.js";

/** What is drawn of a condensed tree, and where. */
export interface Icicle {
  /** Each before its children. */
  readonly bars: readonly Bar[];
  /** The width of one item. */
  readonly pitch: number;
  readonly projection: Projection;
  readonly scale: HeightScale;
}

/** The width of all the items together. */
const FULL_WIDTH = 480;

export function arrangeIcicle(
  condensed: CondensedTree,
  options: { readonly branches: number; readonly scale: "auto" | "linear" | "log" },
): Icicle {
  const pitch = FULL_WIDTH / condensed.exits.length;
  const shown = chooseBranches(condensed, options.branches);
  const { bars, heights } = layOutBars(condensed, shown, { pitch, gap: 8, leastRoom: 17 });
  const isLog = options.scale === "auto" ? isSquashed(heights) : options.scale === "log";
  const projection = project("vertical", bars[0].room, 440);
  return { bars, pitch, projection, scale: scaleHeights(heights, projection.depth, isLog) };
}
