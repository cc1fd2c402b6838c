import { nice, range, ticks } from "d3-array";

/** A mark on the height axis. */
interface Tick {
  readonly label: string;
  readonly rise: number;
}

/** Turns heights into pixels above the leaves. */
export interface HeightScale {
  readonly isLog: boolean;
  readonly ticks: readonly Tick[];
  /** Where the axis ends. Merges at Infinity stand beyond that. */
  readonly length: number;
  rise(height: number): number;
  /** The height at a rise, within the axis. */
  heightAt(rise: number): number;
}

/** Heights as shares of the axis. */
interface Axis {
  readonly ticks: readonly (readonly [label: string, share: number])[];
  share(height: number): number;
  heightAt(share: number): number;
}

const PIXELS_PER_TICK = 60;
const INFINITY_GAP = 28;
/** The linear share of a logarithmic axis. */
const FOOT = 0.1;

/** A scale of `depth` pixels that holds all the heights, which are sorted. */
export function scaleHeights(heights: Float64Array, depth: number, wantsLog: boolean): HeightScale {
  const hasInfinity = heights.at(-1) === Infinity;
  const length = hasInfinity ? depth - INFINITY_GAP : depth;
  const positive = heights.filter((height) => height > 0 && height < Infinity);
  const count = Math.max(3, Math.floor(length / PIXELS_PER_TICK));
  const isLog = wantsLog && positive.length > 0;
  const axis = isLog ? logAxis(positive, count) : linearAxis(positive, count);
  const finite = axis.ticks.map(([label, share]) => ({ label, rise: share * length }));
  return {
    isLog,
    ticks: hasInfinity ? [...finite, { label: "∞", rise: depth }] : finite,
    length,
    // Only a cut can lie beyond the axis, and it is drawn just past the end.
    rise: (height) =>
      height === Infinity ? depth : Math.min(axis.share(height) * length, length + INFINITY_GAP / 2),
    heightAt: (rise) => Math.min(axis.heightAt(Math.max(0, Math.min(rise / length, 1))), Number.MAX_VALUE),
  };
}

/** Ticks are found for the mantissa alone, so heights near 1e308 or 1e-320 are like any others. */
function linearAxis(heights: Float64Array, count: number): Axis {
  const highest = heights.at(-1) ?? 1;
  const [mantissa, exponent] = highest.toExponential().split("e").map(Number);
  const steps = heights.every(Number.isInteger) ? Math.min(count, highest) : count;
  const [, end] = nice(0, mantissa, steps);
  return {
    ticks: ticks(0, end, steps).map((tick) => [formatTick(tick, exponent), tick / end]),
    share: (height) => ((height / highest) * mantissa) / end,
    heightAt: (share) => ((share * end) / mantissa) * highest,
  };
}

/** Logarithmic from a round number under nearly all the heights, and linear below it, so that 0 has a place. */
function logAxis(heights: Float64Array, count: number): Axis {
  const low = Math.log10(heights[Math.floor(heights.length / 20)]);
  const high = Math.log10(heights[heights.length - 1]);
  const mantissas = high - low <= count / 1.5 ? [1, 2, 5] : [1];
  const stride = Math.ceil((high - low + 1) / (1.5 * count));
  const marks = range(Math.floor(low), high + stride + 1, stride).flatMap((exponent) =>
    mantissas.map((mantissa) => ({
      label: formatTick(mantissa, exponent),
      at: Math.log10(mantissa) + exponent,
    })),
  );
  const first = marks.findLastIndex(({ at }) => at <= low);
  const last = Math.max(
    marks.findIndex(({ at }) => at >= high),
    first + 1,
  );
  const start = marks[first].at;
  const span = marks[last].at - start;
  const shareOf = (at: number) =>
    at < start ? FOOT * 10 ** (at - start) : FOOT + ((1 - FOOT) * (at - start)) / span;
  return {
    ticks: [["0", 0], ...marks.slice(first, last + 1).map(({ label, at }) => [label, shareOf(at)] as const)],
    share: (height) => shareOf(Math.log10(height)),
    heightAt: (share) =>
      share < FOOT ? (share / FOOT) * 10 ** start : 10 ** (start + ((share - FOOT) / (1 - FOOT)) * span),
  };
}

function formatTick(mantissa: number, exponent: number): string {
  if (mantissa === 0) return "0";
  if (exponent >= -3 && exponent <= 5) return String(Number(`${mantissa}e${exponent}`));
  const [digits, shift] = mantissa.toExponential().split("e");
  return `${digits}e${exponent + Number(shift)}`;
}

/** Whether half of the merges would lie in the lowest fifth of a linear axis. */
export function isSquashed(heights: Float64Array): boolean {
  const merges = heights.filter((height) => height > 0 && height < Infinity);
  return merges[merges.length >> 1] < merges[merges.length - 1] / 5;
}
