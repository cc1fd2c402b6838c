import type { Floor } from "@primlink/core";
import { hasPart } from "./parts.js";

type Norm = Extract<Floor, { op: "norm" }>;

/**
 * Turns a floor that is true up to rounding into one that is true as the kernels compute it, and whose norms all have
 * one of some `powers`, given in rising order up to Infinity.
 *
 * On the way from a gap to the result, the distance and the floor each round at most once per axis and a few times per
 * operation: say n = dimensions + 64 times. No term is negative, so each is off by under n × 2⁻⁵³ of itself. The margin
 * is four times the two together. A rising function may be steep, so its argument has a margin too.
 */
export function loosen(whole: Floor, dimensions: number, powers: readonly number[]): Floor {
  const margin = 1 - (dimensions + 64) * 2 ** -50;

  // Categories alone have no gaps to round, and a maximum rounds nothing. With a margin there, every pair of unlike
  // categories would seem a little nearer than the best so far, and would have to be measured.
  const lower = (floor: Floor): Floor => {
    if (!hasPart(floor, ({ op }) => op === "norm")) return floor;
    if (floor.op === "max" || floor.op === "min") return { op: floor.op, of: floor.of.map(lower) };
    const isScaledMaximum = (floor.op === "scale" || floor.op === "divide") && floor.of.op === "max";
    return isScaledMaximum ? { ...floor, of: lower(floor.of) } : times(margin, floor);
  };

  /** Factors are gathered at the leaves, where they cost no step of their own. */
  const times = (factor: number, floor: Floor): Floor => {
    switch (floor.op) {
      case "norm":
        return {
          op: "max",
          of: boundNorm(floor, powers).map(([share, norm]) => scale(factor * share, norm)),
        };
      case "differs":
        return scale(factor, floor);
      case "rising":
        return scale(factor, { ...floor, of: lower(floor.of) });
      case "scale":
        // A floor may overflow on purpose, to put some pairs at Infinity.
        if (factor * floor.factor >= 2 ** 1000) return scale(factor, { ...floor, of: lower(floor.of) });
        return times(factor * floor.factor, floor.of);
      case "divide":
        return times(factor / floor.divisor, floor.of);
      default:
        return { op: floor.op, of: floor.of.map((part) => times(factor, part)) };
    }
  };

  return lower(whole);
}

/** A factor that has left the range of floats has lost its digits, and nothing is then the only safe floor. */
function scale(factor: number, of: Floor): Floor {
  return factor > 2 ** -1000 && factor < 2 ** 1000 ? { op: "scale", factor, of } : { op: "sum", of: [] };
}

/** On d axes, the p-norm is at least any q-norm with q ≥ p, and at least d^(1/p − 1/q) times one with q < p. */
function boundNorm(norm: Norm, powers: readonly number[]): [share: number, Norm][] {
  const { p, count } = norm;
  if (count <= 1) return [[1, { ...norm, p: Infinity }]];
  const next = powers.findIndex((q) => q >= p);
  const above: [number, Norm] = [1, { ...norm, p: powers[next] }];
  if (next === 0 || powers[next] === p) return [above];
  const q = powers[next - 1];
  return [above, [count ** (1 / p - 1 / q), { ...norm, p: q }]];
}
