import { PrimlinkError } from "@primlink/core";
import { distance } from "fastest-levenshtein";

/** A part of an expression's text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A `BAD_EXPRESSION`. Its message is the `reason`, then the text, then a line of carets under the mistake. */
export interface ExpressionError extends PrimlinkError, Span {
  readonly reason: string;
}

/** How much of a long text is shown on each side of a mistake. */
const CONTEXT = 45;

export function mistake(text: string, { start, end }: Span, reason: string): ExpressionError {
  const line = text.replace(/\s/g, " ");
  const before = (start > CONTEXT ? "…" : "") + line.slice(Math.max(start - CONTEXT, 0), start);
  const after = line.slice(start, end + CONTEXT) + (end + CONTEXT < line.length ? "…" : "");
  const carets = " ".repeat([...before].length) + "^".repeat(Math.max([...line.slice(start, end)].length, 1));
  const error = new PrimlinkError("BAD_EXPRESSION", `${reason}\n  ${before}${after}\n  ${carets}`);
  return Object.assign(error, { reason, start, end });
}

const MOST_LISTED = 14;

/** Says which of some names was likely meant, or else lists them. */
export function suggest(wrong: string, names: readonly string[], spell = (name: string) => name): string {
  const edits = (name: string) => distance(wrong.toLowerCase(), name.toLowerCase());
  // A family's prefix, as in ml:canberra, is easily left out, and a long name cut short.
  const score = (name: string) => {
    const isCutShort = wrong.length > 2 && name.toLowerCase().startsWith(wrong.toLowerCase());
    return Math.min(edits(name), edits(name.replace(/^\w+:/, "")) + 0.5, isCutShort ? 1.5 : Infinity);
  };
  const scores = names.map(score);
  const best = scores.reduce((least, value) => Math.min(least, value), Infinity);
  if (best < Math.min(2.5 + wrong.length / 5, wrong.length))
    return `Did you mean ${spell(names[scores.indexOf(best)])}?`;
  if (names.length === 0) return "There are none.";
  const listed = [...new Set(names.map((name) => spell(name).replace(/^(\w+):.+/, "$1:…")))];
  return `Choose from ${listed.slice(0, MOST_LISTED).join(", ")}${listed.length > MOST_LISTED ? " and more" : ""}.`;
}
