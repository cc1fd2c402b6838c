import { bisectRight, quantileSorted, range } from "d3-array";
import { scaleUtc } from "d3-scale";
import { formatNumber } from "../numerals.js";
import { formatPeriods } from "../timeline/dates.js";
import { GREY, OTHER, RAMP, RAMP_STEPS } from "./palette.js";
import { type Colouring, withLegend } from "./shades.js";

const RANGES = 7;

/** Shades numbers from low to high, in ranges that hold about as many items each. */
export function colourByNumber(values: Float64Array): Colouring {
  const sorted = Array.from(values.filter((value) => !Number.isNaN(value)).sort());
  const quantile = (step: number) => quantileSorted(sorted, step / RANGES) ?? 0;
  // Bounds are rounded as the legend shows them, but finely enough for a narrow spread far from zero.
  const unit = 10 ** Math.floor(Math.log10((quantile(RANGES - 1) - quantile(1)) / 10 || 1));
  const round = (value: number) => Number((Math.round(value / unit) * unit).toPrecision(15));
  const bounds = [...new Set(range(1, RANGES).map((step) => round(quantile(step))))].filter(
    (bound) => bound > sorted[0],
  );
  const show = (bound: number) => (Math.abs(bound) < 1e4 * unit && unit < 1 ? formatNumber(bound) : bound);
  const texts = range(bounds.length + 1).map((step) => {
    if (step === bounds.length) return `${show(bounds[step - 1] ?? sorted[0])} or more`;
    return step === 0 ? `under ${show(bounds[0])}` : `${show(bounds[step - 1])} to ${show(bounds[step])}`;
  });
  return colourBySteps(values, values, bounds, texts);
}

/** Shades dates from early to late, by periods of the calendar. */
export function colourByDate(values: Float64Array, ends = values): Colouring {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const scale = scaleUtc([sorted[0] ?? 0, sorted.at(-1) ?? 0], [0, 1]).nice(RANGES - 1);
  const starts = scale.ticks(RANGES - 1).map(Number);
  const kept = starts.length > 0 ? starts.slice(0, RAMP_STEPS) : [sorted[0] ?? 0];
  const texts = formatPeriods(kept).map((text) => `from ${text}`);
  return colourBySteps(values, ends, kept.slice(1), texts);
}

/** A value that may lie on either side of a bound, as a bare year may, is put on neither. */
function colourBySteps(
  starts: Float64Array,
  ends: Float64Array,
  bounds: number[],
  texts: string[],
): Colouring {
  const shadeOf = (step: number) => RAMP + Math.round((step * (RAMP_STEPS - 1)) / (bounds.length || 1));
  const shades = Uint8Array.from(starts, (start, item) => {
    if (Number.isNaN(start)) return GREY;
    const step = bisectRight(bounds, start);
    return step === bisectRight(bounds, ends[item]) ? shadeOf(step) : OTHER;
  });
  const steps = texts.map((text, step) => [shadeOf(step), text] as const);
  return withLegend(shades, [...steps, [OTHER, "less exact"], [GREY, "missing"]]);
}
