import { costly, defineMetric } from "primlink";

/** The mean gap between any reading of one series and any of another. It takes microseconds, and has no use for a limit. */
function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) sum += Math.abs(a[i] - b[j]);
  return sum / (a.length * b.length);
}

/** A slow metric that worker threads can import. */
export const crossGap = defineMetric({
  name: "cross-gap",
  description: "The mean gap between the readings of two series",
  module: import.meta.url,
  options: { bounded: { type: "boolean", description: "Claim a bound, which prunes nothing" } },
  create: ({ bounded }) => (bounded ? costly({ distance, atLeast: () => 0 }) : distance),
});
