import { PrimlinkError } from "@primlink/core";

/** A value as a message should show it: text in quotes, so that "3" is told from 3. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}

export function badArgument(message: string): PrimlinkError {
  return new PrimlinkError("BAD_OPTION", message);
}

/** Throws unless the weights are finite, none is negative and one at least is above 0. */
export function checkWeights(owner: string, weights: readonly number[]): void {
  for (const weight of weights) {
    if (!(Number.isFinite(weight) && weight >= 0)) {
      throw badArgument(`A weight of ${owner} must be a finite number of at least 0, not ${show(weight)}.`);
    }
  }
  if (!weights.some((weight) => weight > 0)) throw badArgument(`${owner} needs a weight above 0.`);
}

export function checkFunction(owner: string, value: unknown): void {
  if (typeof value !== "function" || "definition" in value) {
    throw badArgument(`${owner} takes a function first and a metric second.`);
  }
}
