import { type Costly, type CostlyFormula, type Dissimilarity, widestGap } from "@primlink/core";
import type { Fold } from "./fold.js";
import type { Rise } from "./heights.js";

/** A part that is above its limit must put the whole above its own, whatever the rounding. This is far more than that. */
const MARGIN = 1e-9;

const ITSELF: CostlyFormula = {
  valueAt: (_i, _j, values, first) => values[first],
  limitFor: (_part, limit) => limit,
};

function costsOf({ costly, distance }: Dissimilarity): Costly | undefined {
  return costly?.distance === distance ? costly : undefined;
}

/** Whether a dissimilarity cannot give its distances at once. */
export function isAsynchronous(dissimilarity: Dissimilarity): boolean {
  return costsOf(dissimilarity)?.parts.some((part) => part.request) ?? false;
}

/** A sum, a maximum or a minimum, with the costly parts of its terms. Its cheap terms count in every bound. */
export function withFoldedCosts(
  whole: Dissimilarity,
  op: Fold,
  terms: readonly Dissimilarity[],
): Dissimilarity {
  const claims = terms.map(costsOf);
  if (!claims.some(Boolean)) return whole;
  const formulas = claims.map((claim) => claim && (claim.formula ?? ITSELF));
  const owners = claims.flatMap((claim, term) => claim?.parts.map(() => term) ?? []);
  const firsts = terms.map((_, term) => owners.indexOf(term));
  const foldAllBut = (absent: number, i: number, j: number, values: Float64Array, first: number) => {
    let result = op === "min" ? Infinity : 0;
    for (let term = 0; term < terms.length; term++) {
      if (term === absent) continue;
      const value = formulas[term]?.valueAt(i, j, values, first + firsts[term]) ?? terms[term].distance(i, j);
      result =
        op === "sum" ? result + value : op === "max" ? Math.max(result, value) : Math.min(result, value);
    }
    return result;
  };
  const formula: CostlyFormula = {
    valueAt: (i, j, values, first) => foldAllBut(-1, i, j, values, first),
    limitFor(part, limit, i, j, values, first) {
      // Another term of a minimum may be within the limit, and the whole then needs this one too.
      if (op === "min" || limit === Infinity) return Infinity;
      const term = owners[part];
      const left =
        op === "max" ? limit : Math.max(limit * (1 + MARGIN) - foldAllBut(term, i, j, values, first), 0);
      return (formulas[term] as CostlyFormula).limitFor(
        part - firsts[term],
        left,
        i,
        j,
        values,
        first + firsts[term],
      );
    },
  };
  const prepare: Costly["prepare"] = async (...pairs) => {
    for (const claim of claims) await claim?.prepare(...pairs);
  };
  // Spanning the terms of a minimum one by one would measure pairs that another term has already joined.
  return withCosts(
    { ...whole, leastOf: undefined },
    { parts: claims.flatMap((claim) => claim?.parts ?? []), formula, prepare },
  );
}

/** A dissimilarity after a rise, with the costly parts that it had before. */
export function withRaisedCosts(whole: Dissimilarity, before: Dissimilarity, rise: Rise): Dissimilarity {
  const claim = costsOf(before);
  if (!claim) return whole;
  const { valueAt, limitFor } = claim.formula ?? ITSELF;
  const { apply, onBound = apply } = rise;
  const invert = rise.onBound
    ? inverseOf(rise.onBound)
    : (limit: number) => (limit / apply(1)) * (1 + MARGIN);
  const formula: CostlyFormula = {
    valueAt: (i, j, values, first) => onBound(valueAt(i, j, values, first)),
    limitFor: (part, limit, ...pair) => limitFor(part, limit === Infinity ? limit : invert(limit), ...pair),
  };
  return withCosts(whole, { ...claim, formula });
}

/** Pairs come in runs with one limit, and a bisection takes microseconds. */
function inverseOf(heightAt: (value: number) => number): (limit: number) => number {
  let [last, inverse] = [NaN, NaN];
  return (limit) => {
    if (limit !== last) [last, inverse] = [limit, widestGap({ kind: "rise", heightAt }, limit)];
    return inverse;
  };
}

function withCosts(whole: Dissimilarity, claim: Omit<Costly, "distance">): Dissimilarity {
  const { size, distance } = whole;
  const costly = { ...claim, distance };
  // The other claims would draw engines that cannot wait.
  return claim.parts.some((part) => part.request) ? { size, distance, costly } : { ...whole, costly };
}
