import { seededRandom } from "@primlink/testing";
import { randomInt, randomNormal, randomPoisson } from "d3-random";

/** Seeded random numbers of the kinds that the generators need. */
export interface Draw {
  readonly uniform: () => number;
  readonly normal: () => number;
  /** A whole number from 0 up to, but not including, `end`. */
  readonly below: (end: number) => number;
  readonly poisson: (mean: number) => number;
}

/** The same seed gives the same numbers on every machine. */
export function createDraw(seed: number): Draw {
  const uniform = seededRandom(seed);
  const [integers, counts] = [randomInt.source(uniform), randomPoisson.source(uniform)];
  return {
    uniform,
    normal: randomNormal.source(uniform)(),
    below: (end) => integers(end)(),
    poisson: (mean) => counts(mean)(),
  };
}
