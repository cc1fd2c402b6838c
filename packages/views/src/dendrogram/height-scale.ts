import { scaleLinear, scaleLog, scaleSymlog } from "d3-scale";
import { areCounts } from "../clusters/levels.js";
import { formatNumber } from "../numerals.js";
import type { Tick } from "../plot/axes.js";

/** How heights are spaced on their axis. */
export type Spacing = "linear" | "log";

/** Turns heights into pixels and back. */
export interface HeightScale {
  (height: number): number;
  readonly invert: (y: number) => number;
  readonly ticks: readonly Tick[];
}

const INFINITY_BAND = 22;
const TICK_ROOM = 26;

/** Logarithmic if a few outliers would press most merges flat against the axis. */
export function suitableSpacing(heights: Float64Array): Spacing {
  const merges = heights.filter((height) => height > 0 && height < Infinity).sort();
  // In typing data it is the lowest merges that matter, however few they are.
  const telling = merges[merges.length >> (areCounts(merges) ? 3 : 1)];
  const isFlat = merges.length > 20 && telling < merges[merges.length - 1] / 20;
  return isFlat ? "log" : "linear";
}

/** A scale from 0 at the bottom to the highest level. Groups that never join meet in a band above that, labelled `infinity`. */
export function heightScale(
  levels: Float64Array,
  spacing: Spacing,
  infinity: string | undefined,
  { top, bottom }: { readonly top: number; readonly bottom: number },
): HeightScale {
  const highest = Math.min(levels[levels.length - 1] * 1.05, Number.MAX_VALUE) || 1;
  // Below this height the logarithmic scale turns linear, so that it can reach 0.
  const knee = (areCounts(levels) ? levels[1] : levels[levels.length >> 1] / 2) || highest;
  const scale = spacing === "log" ? scaleSymlog().constant(knee) : scaleLinear();
  scale
    .domain([0, highest])
    .range([bottom, infinity ? top + INFINITY_BAND : top])
    .clamp(true);

  const values =
    spacing === "log"
      ? [0, ...logTicks(knee, highest, bottom - top)]
      : scale.ticks(Math.max(3, (bottom - top) / 55));
  return withTicks(scale, values, top, infinity);
}

/** A scale with those of some rising values that have room for a label. Infinity is at the top. */
export function withTicks(
  scale: Omit<HeightScale, "ticks"> & ((height: number) => number),
  values: readonly number[],
  top: number,
  infinity?: string,
): HeightScale {
  const ticks: Tick[] = [];
  for (const value of values) {
    const at = scale(value);
    if (!(at > (ticks.at(-1)?.at ?? Infinity) - TICK_ROOM)) ticks.push({ at, label: formatNumber(value) });
  }
  if (infinity) ticks.push({ at: top, label: infinity });
  const toPixels = (height: number) => (height === Infinity ? top : scale(height));
  return Object.assign(toPixels, { invert: scale.invert, ticks });
}

/** Round values for a logarithmic axis of some length: the more room a decade has, the more of them. */
export function logTicks(lowest: number, highest: number, length: number): number[] {
  const decade = length / Math.log10(highest / lowest);
  const digits = decade > 250 ? "1234568" : decade > 110 ? "125" : decade > 65 ? "13" : "1";
  const values = scaleLog([lowest, highest], [0, 1]).ticks();
  return values.filter((value) => digits.includes(value.toExponential()[0]));
}
