import type { Dissimilarity } from "@primlink/core";
import { type Term, termOf, trusted } from "./part.js";

type Distance = Dissimilarity["distance"];

/** How the distances of parts become one. */
export type Fold = "sum" | "max" | "min";

/** The sum, the greatest or the least of some parts' distances, from left to right. */
export function fold(op: Fold, parts: readonly Distance[]): Distance {
  const first = foldFour(op, parts.slice(0, 4));
  return parts.length > 4 ? fold(op, [first, ...parts.slice(4)]) : first;
}

/**
 * This is the engines' hot path. Each part has a call of its own, with its weight and its check beside it, so the
 * compiler can inline them all. A loop, or a closure for each step, takes several times as long.
 */
function foldFour(op: Fold, parts: readonly Distance[]): Distance {
  const neutral = op === "min" ? Infinity : 0;
  const absent: Term = { measure: () => neutral, factor: 1, divisor: 1 };
  const [a, b, c = absent, d = absent] = parts.map(termOf);
  const [measureA, measureB, measureC, measureD] = [a, b, c, d].map(({ measure }) => measure);
  const join = (w: number, x: number, y = neutral, z = neutral) => {
    if (op === "sum") return w + x + y + z;
    return op === "max" ? Math.max(w, x, y, z) : Math.min(w, x, y, z);
  };
  const measureWithChecks = (i: number, j: number) =>
    join(...(parts.map((part) => part(i, j)) as [number, number]));
  return trusted((i, j) => {
    try {
      const w = measureA(i, j);
      const x = measureB(i, j);
      const y = measureC(i, j);
      const z = measureD(i, j);
      if (isValid(w) && isValid(x) && isValid(y) && isValid(z))
        return join(weigh(a, w), weigh(b, x), weigh(c, y), weigh(d, z));
    } catch {
      // The parts are measured again below, where the one at fault is named.
    }
    return measureWithChecks(i, j);
  });
}

const isValid = (value: unknown) => typeof value === "number" && value >= 0;
const weigh = ({ factor, divisor }: Term, value: number) => (factor * value) / divisor;
