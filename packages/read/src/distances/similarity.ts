import { type Choice, type NumericArray, PrimlinkError } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { count } from "../phrases.js";
import { ask } from "../question.js";
import type { Claim, Context } from "../reading.js";
import { doubt, warn } from "../remarks.js";
import { agree, ROUNDING } from "./triangle.js";

/** A similarity of up to nine decimals is a whole number of these parts, and so is its distance. */
const PARTS = 1e9;

/** How far over its top, as a share of it, a similarity may be from rounding. Half precision leaves a cosine at 1.008. */
export const JUST_OVER = 0.01;

/**
 * The similarity that is at distance 0: the one that the user gave, or 1, or 100 for what are plainly percentages.
 * `selves` are the values from an item to itself. NaN is no value.
 */
export function findTop(values: NumericArray, selves: ArrayLike<number>, context: Context): number {
  let [greatest, filled, large, tens] = [-Infinity, 0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    if (values[at] > greatest) greatest = values[at];
    if (values[at] > 0) filled++;
    if (values[at] > 1 + JUST_OVER) large++;
    if (values[at] > 10) tens++;
  }
  const self = Array.from(selves).reduce((most, value) => Math.max(most, value || 0), 0);
  // Scores out of 5 or 10 pass 1 too, and so does one slip among shares, which a square has twice.
  const arePercentages =
    Math.abs(self / 100 - 1) <= JUST_OVER || tens > 2 || (tens > 0 && 2 * large > filled);
  const top = context.similarityTop ?? (arePercentages ? 100 : 1);
  const excess = greatest - top;
  if (excess > JUST_OVER * Math.abs(top)) throw unclearTop(greatest, self, top, context);
  if (excess > ROUNDING * Math.abs(top))
    warn(
      context,
      "OVER_THE_TOP",
      `The similarities reach ${greatest}, just above ${top}. Those above it were put at distance 0.`,
    );
  const own = commonValue(Array.from(selves));
  if (context.similarityTop === undefined && own && own >= greatest && own < top * (1 - JUST_OVER))
    doubt(context, "UNDER_THE_TOP", {
      text: `From an item to itself the similarity is ${own}, but ${top} was taken to mean "the same".`,
      choices: [choiceOfTop(own)],
    });
  return top;
}

/** The value above 0 that all of several have, if there is one. */
export function commonValue(values: readonly number[]): number | undefined {
  return values[1] > 0 && values.every((value) => agree(value, values[0])) ? values[0] : undefined;
}

function choiceOfTop(top: number): Choice {
  return { title: `A top of ${top}`, options: { similarityTop: top } };
}

function unclearTop(greatest: number, self: number, top: number, { similarityTop }: Context): Error {
  const text = `The similarities reach ${greatest}, which is above ${top}`;
  const advice = '`similarityTop` with the value that means "the same"';
  if (similarityTop !== undefined || greatest === Infinity)
    return new PrimlinkError("BAD_DISTANCE", `${text}. Pass ${advice}.`);
  const round = [5, 10, 100, 1000].find((value) => value >= greatest);
  const tops = new Set([Math.max(self, greatest), round ?? greatest, Math.max(greatest, 100)]);
  return ask(
    {
      text: `${text}, and it is not clear which value means "the same".`,
      choices: Array.from(tops, choiceOfTop),
    },
    greatest > 100 ? "BAD_DISTANCE" : "AMBIGUOUS_INPUT",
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
  const top = greatest > 1 + JUST_OVER ? 100 : 1;
  if (!(least >= 0.7 * top && greatest <= top * (1 + JUST_OVER / 10) && least < greatest)) return undefined;
  const reason = `The values all lie from ${least} to ${greatest}, as ${top === 1 ? "similarities" : "percentages of identity"} do.`;
  return { strength: "possible", reason, choices: [CHOICES.similarities] };
}
