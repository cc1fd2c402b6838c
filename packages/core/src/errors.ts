/** The codes of core's errors. Other packages add their own. */
type CoreErrorCode =
  | "NO_ITEMS"
  | "BAD_ITEMS"
  | "RAGGED_ROWS"
  | "BAD_VALUE"
  | "BAD_DISTANCE"
  | "BAD_OPTION"
  | "BAD_CUT"
  | "BAD_TREE"
  | "BAD_ENGINE"
  | "BAD_GEOMETRY"
  | "ABOVE_CEILING"
  | "UNSUITABLE_ENGINE"
  | "CANNOT_RUN"
  | "TOO_LARGE";

/** A stable name for a kind of error. */
export type ErrorCode = CoreErrorCode | (string & {});

/** Names an item in an error message, such as `row 3 ("oak")`. */
export type DescribeItem = (item: number) => string;

/** Names an item by its index from 0. */
export const describeRow: DescribeItem = (item) => `row ${item}`;

/** Where an error lies, and what caused it. */
export interface ErrorDetails {
  /** The items at fault, by index from 0. */
  readonly items?: readonly number[];
  readonly cause?: unknown;
}

/** The error that every primlink package throws. Its message says what is wrong, where, and what to do. */
export class PrimlinkError extends Error {
  override readonly name = "PrimlinkError";
  readonly code: ErrorCode;
  /** The items at fault, by index from 0. */
  readonly items: readonly number[];

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details);
    this.code = code;
    this.items = details.items ?? [];
  }
}

/** Recognises a `PrimlinkError`. Unlike `instanceof`, it holds across two copies of core in one install. */
export function isPrimlinkError(error: unknown): error is PrimlinkError {
  return (error as PrimlinkError | null | undefined)?.name === "PrimlinkError";
}

/** A value as a message should show it: text in quotes, so that "3" is told from 3. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "then" in value ? "a promise" : "an object";
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function checkInteger(
  code: ErrorCode,
  name: string,
  value: number,
  least: number,
  most = Infinity,
): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new PrimlinkError(code, `${name} must be a whole number ${range}, not ${show(value)}.`);
}

/** Throws unless `value` is a number from 0 to Infinity. */
export function checkHeight(code: ErrorCode, name: string, value: unknown): void {
  if (typeof value === "number" && value >= 0) return;
  throw new PrimlinkError(code, `${name} must be a number of at least 0, not ${show(value)}.`);
}

/** Throws if some options have a name that is not known, since a misspelt one would be ignored. */
export function checkNames(code: ErrorCode, owner: string, options: object, names: readonly string[]): void {
  const stray = Object.keys(options).find((name) => !names.includes(name));
  if (stray === undefined) return;
  throw new PrimlinkError(
    code,
    `${owner} has no option ${show(stray)}. It has ${names.join(", ") || "none"}.`,
  );
}

/** Returns a distance between items i and j if it is a number from 0 to Infinity, and otherwise throws. */
export function checkDistance(distance: unknown, i: number, j: number, describe: DescribeItem): number {
  if (typeof distance === "number" && distance >= 0) return distance + 0; // −0 becomes 0
  const items = [Math.min(i, j), Math.max(i, j)];
  const advice = show(distance) === "a promise" ? ", or be costly({ distances })" : "";
  const message = `The distance between ${describe(items[0])} and ${describe(items[1])} is ${show(distance)}. A metric must return a number from 0 to Infinity${advice}.`;
  throw new PrimlinkError("BAD_DISTANCE", message, { items });
}
