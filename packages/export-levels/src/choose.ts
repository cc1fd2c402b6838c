import { firstAtLeast } from "./merges.js";
import type { Tally } from "./tally.js";

const MOST_LEVELS = 500;
/** How many steps of each kind are shown from both sides. */
const STEPS = 30;

/**
 * Up to 500 levels, rising: the first, the last and the best; both sides of the steps in which the largest cluster
 * gains most, and of those that skip the widest stretch of heights; and others spread evenly by count and by height.
 */
export function chooseLevels({ heights, largest }: Tally, best = 0): number[] {
  const last = heights.length - 1;
  if (last < MOST_LEVELS) return [...heights.keys()];
  const steps = [
    greatestSteps(last, (level) => largest[level] - largest[level - 1]),
    greatestSteps(last, (level) => heights[level] - heights[level - 1]),
    // Among near-duplicates, the gap that matters is narrow beside the highest merges, but wide beside its own.
    greatestSteps(last, (level) => heights[level] / heights[level - 1]),
  ];
  const chosen = new Set([0, last, best, ...steps.flat().flatMap((level) => [level - 1, level])]);
  for (let parts = 2; chosen.size < MOST_LEVELS; parts *= 2) {
    for (const share of midpoints(parts)) {
      const height = heights[0] + share * (heights[last] - heights[0]);
      for (const level of [Math.round(share * last), firstAtLeast(heights, height)])
        if (chosen.size < MOST_LEVELS) chosen.add(level);
    }
  }
  return [...chosen].sort((a, b) => a - b);
}

/** The odd multiples of 1 / parts, a power of 2. They come in an order of which every start is spread out. */
function midpoints(parts: number): number[] {
  // An odd stride passes every residue, and one near the golden section does so most evenly.
  const stride = Math.floor(0.309 * parts) | 1;
  return Array.from({ length: parts / 2 }, (_, turn) => ((2 * turn * stride + 1) % parts) / parts);
}

function greatestSteps(last: number, stepTo: (level: number) => number): number[] {
  const greatest: number[] = [];
  for (let level = 1, least = 0; level <= last; level++) {
    if (stepTo(level) <= least) continue;
    const place = greatest.findLastIndex((other) => stepTo(other) >= stepTo(level)) + 1;
    greatest.splice(place, 0, level);
    greatest.splice(STEPS);
    if (greatest.length === STEPS) least = stepTo(greatest[STEPS - 1]);
  }
  return greatest;
}
