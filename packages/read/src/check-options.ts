import { NOUNS } from "./account.js";
import { badOption } from "./errors.js";
import { DELIMITERS } from "./grid/delimiter.js";
import { INPUT_KINDS, type InputKind, type ReadOptions } from "./options.js";
import { quote } from "./phrases.js";
import type { Coding, Context } from "./reading.js";

/** Checks the options, spells each in one way, and adds those that follow from `like`. */
export function toContext(options: ReadOptions): Context {
  const { kind, skip, minCalled, columns } = options;
  if (kind !== undefined && !INPUT_KINDS.includes(kind)) {
    throw badOption(
      `--input must be one of ${INPUT_KINDS.join(", ")}, not ${quote(String(kind))}. JSON, .npy, PHYLIP and gzip are told by their contents.`,
    );
  }
  if (skip !== undefined && !(Number.isInteger(skip) && skip >= 0))
    throw badOption(`--skip must be a number of lines, not ${skip}.`);
  if (minCalled !== undefined && !(minCalled >= 0 && minCalled <= 1)) {
    throw badOption(`--min-called must be a share from 0 to 1, such as 0.95, not ${minCalled}.`);
  }
  if (columns?.length === 0) throw badOption("--columns names no column.");
  const like = options.like?.coding as Coding | undefined;
  if (options.like?.dissimilarity)
    throw badOption("The first file holds distances, so new items cannot be measured against it.");
  return {
    ...options,
    like,
    kind: kind ?? like?.kind,
    takes: options.takes ?? like?.takes,
    missing: (options.missing ?? like?.missing)?.map(String),
    countAll: like ? like.countAll : options.countAll,
    standardize: like ? like.scaling !== undefined : options.standardize,
    columns: columns?.map(String),
    delimiter: toDelimiter(options.delimiter),
    decimal: toDecimal(options.decimal),
    encoding: toEncoding(options.encoding),
    format: [],
    warnings: [],
  };
}

/** Refuses an option that would do nothing for this kind of file, and a metric that cannot take it. */
export function checkApplies(kind: InputKind, context: Context): void {
  const { takes, countAll } = context;
  const isTyping = kind === "profiles" || (kind === "fasta" && takes !== "strings");
  const needs: readonly (readonly [isGiven: boolean, applies: boolean, flag: string, what: string])[] = [
    [
      context.columns !== undefined,
      /table|profiles|edges/.test(kind),
      "--columns",
      "tables, profiles and edge lists",
    ],
    [Boolean(context.label), /table|profiles|matrix/.test(kind), "--label", "tables, profiles and matrices"],
    [
      Boolean(context.standardize),
      kind === "table" && (takes ?? "vectors") === "vectors",
      "--standardize",
      "tables of measurements",
    ],
    [
      context.missing !== undefined,
      kind === "profiles" || (kind === "table" && (takes === "tokens" || takes === "records")),
      "--missing",
      "profiles (--input profiles), and tables under a metric such as hamming",
    ],
    [
      context.minCalled !== undefined,
      isTyping && !countAll,
      "--min-called",
      "profiles (--input profiles), and alignments without --count-all",
    ],
    [Boolean(countAll), kind === "fasta", "--count-all", "FASTA alignments"],
  ];
  const idle = needs.find(([isGiven, applies]) => isGiven && !applies);
  if (idle) throw badOption(`This file was read as ${NOUNS[kind][0]}, but ${idle[2]} is for ${idle[3]}.`);
  if (
    (isTyping && takes && takes !== "tokens") ||
    (kind === "lines" && takes && takes !== "strings" && takes !== "tokens")
  ) {
    const advice = `Use --metric hamming${kind === "fasta" ? "" : ", or pass --input table"}.`;
    throw badOption(`This file was read as ${NOUNS[kind][0]}, but the metric takes ${takes}. ${advice}`);
  }
}

function toDelimiter(given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  if (Object.hasOwn(DELIMITERS, given)) return DELIMITERS[given];
  if (given === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(given)) return given;
  throw badOption(
    `--delimiter must be one character or one of ${Object.keys(DELIMITERS).join(", ")}, not ${quote(given)}.`,
  );
}

function toDecimal(given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  if (given === "." || given === "point") return ".";
  if (given === "," || given === "comma") return ",";
  throw badOption(`--decimal must be point or comma, not ${quote(given)}.`);
}

function toEncoding(given: string | undefined): string | undefined {
  try {
    return given && new TextDecoder(given).encoding;
  } catch {
    throw badOption(
      `--encoding ${quote(String(given))} is not known. Try utf-8, utf-16le, windows-1252, gbk or shift_jis.`,
    );
  }
}
