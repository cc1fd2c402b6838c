import type { Reader } from "@primlink/core";
import { DELIMITERS } from "./containers/text/delimiter.js";
import { badOption } from "./errors.js";
import { INPUT_KINDS, isInputKind } from "./kinds.js";
import type { ReadOptions } from "./options.js";
import { quote } from "./phrases.js";
import type { Coding, Context } from "./reading.js";

/** Checks the options, spells each in one way, and adds those that follow from `like`. */
export function toContext(options: ReadOptions): Context {
  const { skip, minCalled, columns, exclude, similarityTop, dateOrder } = options;
  if (similarityTop !== undefined && !Number.isFinite(similarityTop))
    throw badOption(`\`similarityTop\` must be a number, not ${similarityTop}.`);
  if (dateOrder !== undefined && !/^(dmy|mdy|ymd)$/.test(dateOrder))
    throw badOption(`\`dateOrder\` must be dmy, mdy or ymd, not ${quote(String(dateOrder))}.`);
  if (skip !== undefined && !(Number.isInteger(skip) && skip >= 0))
    throw badOption(`\`skip\` must be a number of lines, not ${skip}.`);
  if (minCalled !== undefined && !(minCalled >= 0 && minCalled <= 1)) {
    throw badOption(`\`minCalled\` must be a share from 0 to 1, such as 0.95, not ${minCalled}.`);
  }
  if (options.repeats !== undefined && !/^(nearest|mean)$/.test(options.repeats))
    throw badOption(`\`repeats\` must be nearest or mean, not ${quote(String(options.repeats))}.`);
  if (columns?.length === 0) throw badOption("`columns` names no column.");
  const like = options.like?.coding as Coding | undefined;
  if (options.like?.dissimilarity)
    throw badOption("The first file holds distances, so new items cannot be measured against it.");
  return {
    ...options,
    like,
    kind: undefined,
    ...resolveKind(options.kind, options.readers, like),
    similarity: options.similarity ?? (similarityTop === undefined ? undefined : true),
    exclude: exclude?.length ? exclude.map(String) : undefined,
    sheet: options.sheet === undefined ? undefined : String(options.sheet),
    takes: options.takes ?? like?.takes,
    missing: (options.missing ?? like?.missing)?.map(String),
    countAll: like ? like.countAll : options.countAll,
    standardize: like ? like.scaling !== undefined : options.standardize,
    columns: columns?.map(String),
    delimiter: toDelimiter(options.delimiter),
    decimal: toDecimal(options.decimal),
    encoding: toEncoding(options.encoding),
    format: [],
    remarks: [],
  };
}

/** What `kind` names: a kind of file or a plugin's interpretation, a plugin's container, or one of each. */
export function resolveKind(
  given: string | undefined,
  readers: readonly Reader[] = [],
  like?: Coding,
): Pick<Context, "kind" | "container" | "interpretation"> {
  const names = given === undefined ? [] : String(given).split(",");
  const named = names.flatMap((name) => {
    if (isInputKind(name)) return [];
    const reader = readers.find((other) => other.name === name);
    if (reader) return reader;
    const known = [...INPUT_KINDS, ...readers.map((other) => other.name)].join(", ");
    throw badOption(
      `\`kind\` must be one of ${known}, not ${quote(name)}. JSON, .npy, PHYLIP, NEXUS and gzip are told by their contents.`,
    );
  });
  const container = named.find((reader) => "open" in reader);
  const earlier = like?.interpretation ?? like?.kind;
  if (names.length === named.filter((reader) => "open" in reader).length && earlier)
    return { ...resolveKind(earlier, readers), container };
  return {
    kind: names.find(isInputKind),
    container,
    interpretation: named.find((reader) => "weigh" in reader),
  };
}

function toDelimiter(given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  if (Object.hasOwn(DELIMITERS, given)) return DELIMITERS[given];
  if (given === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(given)) return given;
  throw badOption(
    `\`delimiter\` must be one character or one of ${Object.keys(DELIMITERS).join(", ")}, not ${quote(given)}.`,
  );
}

function toDecimal(given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  if (given === "." || given === "point") return ".";
  if (given === "," || given === "comma") return ",";
  throw badOption(`\`decimal\` must be point or comma, not ${quote(given)}.`);
}

function toEncoding(given: string | undefined): string | undefined {
  try {
    return given && new TextDecoder(given).encoding;
  } catch {
    throw badOption(
      `\`encoding\` ${quote(String(given))} is not known. Try utf-8, utf-16le, windows-1252, gbk or shift_jis.`,
    );
  }
}
