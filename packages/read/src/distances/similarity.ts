import { type NumericArray, PrimlinkError } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { count } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { ROUNDING } from "./triangle.js";

/** A similarity of up to nine decimals is a whole number of these parts, and so is its distance. */
const PARTS = 1e9;

/** The similarity that is at distance 0: the one that the user gave, or 1, or 100 where values pass 1. NaN is no value. */
export function findTop(values: NumericArray, { similarityTop }: Context): number {
  let greatest = -Infinity;
  for (let at = 0; at < values.length; at++) if (values[at] > greatest) greatest = values[at];
  const top = similarityTop ?? (greatest > 1 + ROUNDING ? 100 : 1);
  if (greatest <= top + ROUNDING * Math.abs(top)) return top;
  throw new PrimlinkError(
    "BAD_DISTANCE",
    `The similarities reach ${greatest}, which is above ${top}. Pass \`similarityTop\` with the value that means "the same".`,
  );
}

/** The distance for a pair's similarity there and back. Either may be NaN, and a pair with neither has no edge. */
export function fromSimilarity(top: number, there: number, back: number): number {
  const [a, b] = [Number.isNaN(there) ? back : there, Number.isNaN(back) ? there : back];
  if (Number.isNaN(a)) return Infinity;
  // In doubles, 100 − 99.8 is a little over 0.2, and a cut at 0.2 would part the pair.
  const isShort = isWholeInParts(top) && isWholeInParts(a) && isWholeInParts(b);
  const parts = 2 * Math.round(top * PARTS) - Math.round(a * PARTS) - Math.round(b * PARTS);
  return Math.max(0, isShort ? parts / (2 * PARTS) : top - (a + b) / 2);
}

function isWholeInParts(value: number): boolean {
  return Math.abs(value) < 1e6 && Math.round(value * PARTS) / PARTS === value;
}

/** What the account says of a conversion. */
export function accountOfSimilarity(top: number, means: number): string {
  const averaged = means > 0 ? `, with the mean of the two directions for ${count(means, "pair")}` : "";
  return `, at distances of ${top} − similarity${averaged}`;
}

/** 1 or 100, if that is the value from each item to itself. */
export function topOnDiagonal(diagonal: readonly number[]): number | undefined {
  // Single precision, summed over a long vector, leaves a cosine this far from 1.
  return [1, 100].find(
    (top) => diagonal.length > 0 && diagonal.every((value) => Math.abs(value / top - 1) < 1e-4),
  );
}

/** The evidence that values which nothing names are similarities: distances that all lie just under 1 or 100 are rare. */
export function weighValues(values: NumericArray): Claim | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    least = Math.min(least, values[at]);
    greatest = Math.max(greatest, values[at]);
  }
  const top = greatest > 1 ? 100 : 1;
  if (!(least >= 0.7 * top && greatest <= top && least < greatest)) return undefined;
  const reason = `The values all lie from ${least} to ${greatest}, as ${top === 1 ? "similarities" : "percentages of identity"} do.`;
  return { strength: "possible", reason, choices: [CHOICES.similarities] };
}
