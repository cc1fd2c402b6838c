import { PrimlinkError, show } from "../errors.js";

/** A function of the gaps between two points, axis by axis, that never falls as a gap grows. It is plain data, but for `rising`. */
export type Floor =
  /** The p-norm of the gaps on `count` axes from `first`; p may be Infinity. */
  | { readonly op: "norm"; readonly first: number; readonly count: number; readonly p: number }
  /** 1 where the gap on an axis is above 0. */
  | { readonly op: "differs"; readonly axis: number }
  | { readonly op: "scale"; readonly factor: number; readonly of: Floor }
  /** Not the same as a scale by the inverse, which would round twice. */
  | { readonly op: "divide"; readonly divisor: number; readonly of: Floor }
  /** An empty sum or maximum is 0. */
  | { readonly op: "sum" | "max" | "min"; readonly of: readonly Floor[] }
  | { readonly op: "rising"; readonly apply: (value: number) => number; readonly of: Floor };

/** "I am at least this floor of the gaps between these points, up to rounding." */
export interface FloorGeometry {
  readonly kind: "floor";
  readonly dimensions: number;
  /** Writes an item's coordinates into `target`, from `offset` on. NaN is missing, and its gap to anything is 0. */
  readonly writePoint: (item: number, target: Float64Array, offset: number) => void;
  readonly floor: Floor;
  /** Whether the floor is the distance. An engine may then compute it, in the order written, in place of `distance`. */
  readonly isExact?: boolean;
}

/** The value of a floor at some gaps, one for each axis. Their signs do not matter, and NaN counts as 0. */
export function floorAt(floor: Floor, gaps: ArrayLike<number>): number {
  switch (floor.op) {
    case "norm":
      return normAt(gaps, floor.first, floor.first + floor.count, floor.p);
    case "differs":
      return gaps[floor.axis] ? 1 : 0;
    case "scale":
      return floor.factor * floorAt(floor.of, gaps);
    case "divide":
      return floorAt(floor.of, gaps) / floor.divisor;
    case "rising":
      return floor.apply(floorAt(floor.of, gaps));
    default: {
      let result = floor.op === "min" ? Infinity : 0;
      for (const part of floor.of) {
        const value = floorAt(part, gaps);
        result = floor.op === "sum" ? result + value : Math[floor.op](result, value);
      }
      return result;
    }
  }
}

function normAt(gaps: ArrayLike<number>, first: number, end: number, p: number): number {
  let sum = 0;
  let widest = 0;
  for (let axis = first; axis < end; axis++) {
    const gap = Math.abs(gaps[axis]) || 0;
    sum += p === 1 ? gap : gap * gap;
    if (gap > widest) widest = gap;
  }
  if (p === 1) return sum;
  if (p === Infinity || widest === 0 || widest === Infinity) return widest;
  if (p === 2 && sum > 2 ** -900 && sum < Infinity) return Math.sqrt(sum);
  // As shares of the widest gap, the powers neither overflow nor vanish.
  sum = 0;
  for (let axis = first; axis < end; axis++) sum += ((Math.abs(gaps[axis]) || 0) / widest) ** p;
  return widest * sum ** (1 / p);
}

/** Throws BAD_GEOMETRY unless a floor is well formed for points of some dimensions. */
export function checkFloor(floor: Floor, dimensions: number): void {
  const need = (isMet: boolean, what: string) => {
    if (isMet) return;
    throw new PrimlinkError("BAD_GEOMETRY", `A floor whose op is ${show(floor?.op)} needs ${what}.`);
  };
  const isWithin = (value: number, most: number) => Number.isInteger(value) && value >= 0 && value <= most;
  const isFactor = (value: number) => Number.isFinite(value) && value > 0;
  switch (floor?.op) {
    case "norm":
      need(
        isWithin(floor.first, dimensions) && isWithin(floor.count, dimensions - floor.first),
        `a first and a count within the ${dimensions} axes, not ${show(floor.first)} and ${show(floor.count)}`,
      );
      need(isFactor(floor.p) || floor.p === Infinity, `a p above 0, not ${show(floor.p)}`);
      return;
    case "differs":
      need(isWithin(floor.axis, dimensions - 1), `an axis below ${dimensions}, not ${show(floor.axis)}`);
      return;
    case "scale":
      need(isFactor(floor.factor), `a finite factor above 0, not ${show(floor.factor)}`);
      break;
    case "divide":
      need(isFactor(floor.divisor), `a finite divisor above 0, not ${show(floor.divisor)}`);
      break;
    case "rising":
      need(typeof floor.apply === "function", "a function as apply");
      break;
    case "sum":
    case "max":
    case "min":
      need(Array.isArray(floor.of) && (floor.op !== "min" || floor.of.length > 0), "a list of floors as of");
      break;
    default:
      need(false, "another op: norm, differs, scale, divide, sum, max, min or rising");
  }
  for (const part of [floor.of].flat()) checkFloor(part, dimensions);
}
