import { PrimlinkError } from "@primlink/core";
import { INFINITY } from "./flat.js";

/** What a stored value must be: a test, and the words for it. */
export interface Kind<Value> {
  readonly fits: (value: unknown) => value is Value;
  readonly expected: string;
}

export type Fields = Readonly<Record<string, unknown>>;

export const TEXT: Kind<string> = { fits: (value) => typeof value === "string", expected: "a string" };

/** Anything else would be rounded or wrapped on its way into an Int32Array. Core checks the range. */
export const INDEX: Kind<number> = {
  fits: (value): value is number => typeof value === "number" && (value | 0) === value,
  expected: "an item's index",
};

export const HEIGHT: Kind<number | typeof INFINITY> = {
  fits: (value): value is number => value === INFINITY || (typeof value === "number" && value >= 0),
  expected: `a number of at least 0, or "${INFINITY}"`,
};

export const OBJECT: Kind<Fields> = {
  fits: (value): value is Fields => typeof value === "object" && value !== null && !Array.isArray(value),
  expected: "an object",
};

export function wholeNumber(least: number, most: number): Kind<number> {
  return {
    fits: (value): value is number => INDEX.fits(value) && value >= least && value <= most,
    expected: `a whole number from ${least} to ${most}`,
  };
}

export function readValue<Value>(where: string, value: unknown, { fits, expected }: Kind<Value>): Value {
  if (fits(value)) return value;
  throw invalid(where, value, expected);
}

export function readArray<Entry>(where: string, entries: unknown, { fits, expected }: Kind<Entry>): Entry[] {
  if (!Array.isArray(entries)) throw invalid(where, entries, "an array");
  const misfit = entries.findIndex((entry) => !fits(entry));
  if (misfit >= 0) throw invalid(`${where}[${misfit}]`, entries[misfit], expected);
  return [...entries];
}

export function invalid(where: string, value: unknown, expected: string): PrimlinkError {
  const message = `This is not a valid tree: ${where} is ${describe(value)}, but must be ${expected}.`;
  return new PrimlinkError("BAD_TREE", message);
}

function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}
