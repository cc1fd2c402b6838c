import { scaleHeights } from "@primlink/drawing";
import { areCounts } from "../clusters/levels.js";
import type { Tick } from "../plot/axes.js";

/** How heights are spaced on their axis. */
export type Spacing = "linear" | "log";

/** Turns heights into places on a canvas, and back. */
export interface HeightScale {
  (height: number): number;
  readonly invert: (at: number) => number;
  readonly ticks: readonly Tick[];
}

/** Logarithmic if a few outliers would press most merges flat against the axis. The heights are sorted. */
export function suitableSpacing(heights: Float64Array): Spacing {
  const merges = heights.filter((height) => height > 0 && height < Infinity);
  // In typing data it is the lowest merges that matter, however few they are.
  const telling = merges[merges.length >> (areCounts(merges) ? 3 : 1)];
  const isFlat = merges.length > 20 && telling < merges[merges.length - 1] / 20;
  return isFlat ? "log" : "linear";
}

/** The axis of some sorted heights, from one place to another, with the ticks that have room for a label. */
export function heightScale(
  heights: Float64Array,
  spacing: Spacing,
  [from, to]: readonly [number, number],
  { infinity = "∞", room = 20 } = {},
): HeightScale {
  const scale = scaleHeights(heights, Math.abs(to - from), spacing === "log");
  const direction = Math.sign(to - from);
  const ticks: Tick[] = [];
  for (const { label, rise } of scale.ticks) {
    const at = from + direction * rise;
    if (Math.abs(at - (ticks.at(-1)?.at ?? Infinity)) >= room)
      ticks.push({ at, label: label.replace("∞", infinity) });
  }
  const invert = (at: number) => scale.heightAt(direction * (at - from));
  return Object.assign((height: number) => from + direction * scale.rise(height), { invert, ticks });
}
