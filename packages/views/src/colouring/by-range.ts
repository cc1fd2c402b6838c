import { bisectRight, quantileSorted, range } from "d3-array";
import { scaleUtc } from "d3-scale";
import { formatPeriods } from "../timeline/dates.js";
import { GREY, OTHER, RAMP, RAMP_STEPS } from "./palette.js";
import { type Colouring, withLegend } from "./shades.js";

const RANGES = 7;

/** Shades numbers from low to high, in ranges that hold about as many different values each. */
export function colourByNumber(values: Float64Array): Colouring {
  const sorted = [...new Set(values.filter(Number.isFinite).sort())];
  const quantile = (step: number) => quantileSorted(sorted, step / RANGES) ?? 0;
  // Each bound is rounded as far as the gaps to its neighbours allow, so that the legend can show it whole.
  const round = (step: number) => {
    const gap = Math.min(quantile(step) - quantile(step - 1), quantile(step + 1) - quantile(step));
    const unit = 10 ** Math.floor(Math.log10(gap || 1));
    return Number((Math.round(quantile(step) / unit) * unit).toPrecision(15));
  };
  const bounds = [...new Set(range(1, RANGES).map(round))].filter((bound) => bound > sorted[0]);
  const texts = range(bounds.length + 1).map((step) => {
    if (step === bounds.length) return `${bounds[step - 1] ?? sorted[0]} or more`;
    return step === 0 ? `under ${bounds[0]}` : `${bounds[step - 1]} to ${bounds[step]}`;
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
