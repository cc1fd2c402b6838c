import { badOption } from "../errors.js";
import { type InputKind, NOUNS } from "../kinds.js";
import type { Context } from "../reading.js";

/** Refuses an option that would do nothing for this kind of file, and a metric that cannot take it. */
export function checkApplies(kind: InputKind, context: Context): void {
  const { takes, countAll } = context;
  const isTyping = kind === "profiles" || (kind === "fasta" && takes !== "strings");
  const needs: readonly (readonly [isGiven: boolean, applies: boolean, option: string, what: string])[] = [
    [
      context.columns !== undefined,
      /table|profiles|edges/.test(kind),
      "`columns`",
      "tables, profiles and edge lists",
    ],
    [Boolean(context.label), /table|profiles|matrix/.test(kind), "`label`", "tables, profiles and matrices"],
    [
      Boolean(context.standardize),
      kind === "table" && (takes ?? "vectors") === "vectors",
      "`standardize`",
      "tables of measurements",
    ],
    [
      context.missing !== undefined,
      kind === "profiles" ||
        (kind === "table" && (takes === "tokens" || takes === "records" || Boolean(context.dropIncomplete))),
      "`missing`",
      'profiles (`kind: "profiles"`), and tables under a metric such as hamming',
    ],
    [
      context.minCalled !== undefined,
      isTyping && !countAll,
      "`minCalled`",
      'profiles (`kind: "profiles"`), and alignments without `countAll`',
    ],
    [
      context.exclude !== undefined,
      /table|profiles|edges/.test(kind),
      "`exclude`",
      "tables, profiles and edge lists",
    ],
    [Boolean(context.similarity), /matrix|edges/.test(kind), "`similarity`", "matrices and edge lists"],
    [
      Boolean(context.dropIncomplete),
      kind === "table" || kind === "lines",
      "`dropIncomplete`",
      `tables${isTyping ? ". To drop poorly called samples, pass `minCalled: 0.95`" : ""}`,
    ],
    [context.repeats !== undefined, /matrix|edges/.test(kind), "`repeats`", "matrices and edge lists"],
    [Boolean(context.transpose), kind === "table", "`transpose`", "tables and arrays"],
    [Boolean(countAll), kind === "fasta", "`countAll`", "FASTA alignments"],
  ];
  const idle = needs.find(([isGiven, applies]) => isGiven && !applies);
  if (idle) throw badOption(`This file was read as ${NOUNS[kind][0]}, but ${idle[2]} is for ${idle[3]}.`);
  if (
    (isTyping && takes && takes !== "tokens") ||
    (kind === "lines" && takes && takes !== "strings" && takes !== "tokens")
  ) {
    const advice = `Use \`metric: "hamming"\`${kind === "fasta" ? "" : ', or pass `kind: "table"`'}.`;
    throw badOption(`This file was read as ${NOUNS[kind][0]}, but the metric takes ${takes}. ${advice}`);
  }
}
