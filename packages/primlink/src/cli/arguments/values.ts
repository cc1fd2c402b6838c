import { InvalidArgumentError } from "commander";
import { usageError } from "../terminal/report.js";

/** The number that some text spells in decimal, or NaN. `Number` alone would also take "", "0x10" and "0b1". */
function toNumber(text: string): number {
  return /^[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|Infinity)$/.test(text.trim()) ? Number(text) : NaN;
}

function numberParser(expected: string, isValid: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (isValid(toNumber(text))) return toNumber(text);
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

/** Parses a number of clusters, items or threads. */
export const parseCount = numberParser("a whole number of at least 1", (n) => Number.isInteger(n) && n >= 1);
/** Parses a number of lines to pass over. */
export const parseOffset = numberParser("a whole number of at least 0", (n) => Number.isInteger(n) && n >= 0);
/** Parses the height of a cut. */
export const parseHeight = numberParser("a number of at least 0", (n) => n >= 0);
/** Parses a share, which is not a percentage. */
export const parseShare = numberParser("a share from 0 to 1, such as 0.95", (n) => n >= 0 && n <= 1);

/** For a flag that can be repeated: each use adds a value. */
export function each<Value>(parse: (text: string) => Value) {
  return (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];
}

/** For a flag that takes values with commas between them, and can be repeated. */
export function listOf<Value>(parse: (text: string) => Value) {
  return (text: string, earlier: Value[] = []): Value[] => [...earlier, ...text.split(",").map(parse)];
}

/** One `--option [name.]key=value`. A bare key is true; any other value is text until its option is known. */
export type Setting = readonly [path: string, value: string | true];

/** Parses what follows `--option`. The error does not repeat it: it may be an address with a password in it. */
export function parseSetting(argument: string): Setting {
  const match = /^((?:[^=]+\.)?[\w-]+)(?:=(.*))?$/s.exec(argument);
  if (match && !match[1].includes("://")) return [match[1], match[2] ?? true];
  throw usageError("--option takes key=value or name.key=value, such as svg.title=Oaks.");
}
