import { isPrimlinkError, type Plugin } from "@primlink/core";
import { mistake, type Span, suggest } from "./mistake.js";
import { spellMetric } from "./spell.js";
import type { Call, Name, Option, Range, Syntax } from "./syntax.js";

/** A metric's factory, as a plugin lists it. */
export type Maker = NonNullable<Plugin["metrics"]>[number];

export type Options = Readonly<Record<string, unknown>>;

/** One metric, on some columns or else on the whole item. */
export interface Leaf extends Span {
  readonly create: Maker;
  readonly options: Options;
  readonly columns: readonly (Name | Range)[];
}

/** An expression whose metrics have been looked up, and whose numbers have been worked out. */
export type Term =
  Leaf | { readonly name: string; readonly options: Options; readonly terms: readonly Term[] };

/** What the names in an expression can stand for. */
export interface Scope {
  readonly text: string;
  readonly metrics: readonly Maker[];
  /** Options for a metric wherever it is named. Those in the expression override them. */
  readonly optionsFor: (metric: Maker) => Options;
  readonly otherNames?: Readonly<Record<string, string>>;
}

export const COMBINATIONS = { sum: "compose:sum", max: "compose:maximum", min: "compose:minimum" } as const;

export function toTerm(syntax: Syntax, scope: Scope): Term {
  const value = reduce(syntax, scope);
  if (typeof value !== "number") return value;
  const reason =
    value === 0 && syntax.kind !== "number"
      ? "This is always 0."
      : "A number can only multiply or divide a metric.";
  throw mistake(scope.text, syntax, reason);
}

export function leavesOf(term: Term): Leaf[] {
  return "terms" in term ? term.terms.flatMap(leavesOf) : [term];
}

function reduce(syntax: Syntax, scope: Scope): Term | number {
  if (syntax.kind === "number") return syntax.value;
  if (syntax.kind === "call") return toLeaf(syntax, scope);
  if ("left" in syntax)
    return multiply(syntax, reduce(syntax.left, scope), reduce(syntax.right, scope), scope);
  const values = syntax.terms.map((term) => reduce(term, scope));
  if (values.every((value) => typeof value === "number")) {
    return syntax.kind === "sum" ? values.reduce((sum, value) => sum + value) : Math[syntax.kind](...values);
  }
  // A weight of 0 leaves its metric out.
  const terms = values.flatMap((value, index) => {
    if (typeof value !== "number") return value;
    return value === 0 && syntax.kind !== "min" ? [] : toTerm(syntax.terms[index], scope);
  });
  return { name: COMBINATIONS[syntax.kind], options: {}, terms };
}

function multiply(
  syntax: Extract<Syntax, { left: Syntax }>,
  left: Term | number,
  right: Term | number,
  { text }: Scope,
): Term | number {
  if (syntax.kind === "/") {
    if (typeof right !== "number") throw mistake(text, syntax.right, "Only a number can divide.");
    if (!(right > 0 && right < Infinity))
      throw mistake(text, syntax.right, "A divisor must be finite and above 0.");
    return typeof left === "number"
      ? left / right
      : { name: "compose:divide", options: { divisor: right }, terms: [left] };
  }
  const [factor, other, written] =
    typeof left === "number" ? [left, right, syntax.left] : [right, left, syntax.right];
  if (typeof factor !== "number")
    throw mistake(text, written, "A metric can be multiplied only by a number.");
  if (!Number.isFinite(factor)) throw mistake(text, written, "A factor must be finite.");
  if (typeof other === "number") return factor * other;
  return factor === 0 ? 0 : { name: "compose:scale", options: { factor }, terms: [other] };
}

function toLeaf(call: Call, scope: Scope): Leaf {
  const create = findMetric(call.name, scope);
  const options = { ...scope.optionsFor(create) };
  const columns: (Name | Range)[] = [];
  for (const given of call.given) {
    if (given.kind === "option") Object.assign(options, toOption(given, create, scope));
    else if (given.kind !== "nested") columns.push(given);
    else {
      const reason = `${call.name.text} takes columns and options. Only max and min take metrics, and a name with signs in it needs quotes.`;
      throw mistake(scope.text, given, reason);
    }
  }
  return { create, options, columns, start: call.start, end: call.end };
}

const IN_BRACKETS = "It takes metrics in brackets.";

function findMetric(name: Name, { text, metrics, otherNames = {} }: Scope): Maker {
  const named = metrics.filter(({ definition }) => !definition.name.startsWith("compose:"));
  const found = named.find(({ definition }) => definition.name === name.text);
  if (found) return found;
  const names = [...named.map(({ definition }) => spellMetric(definition.name)), "max", "min"];
  const known = new Map(Object.entries({ ...otherNames, max: IN_BRACKETS, min: IN_BRACKETS }));
  const advice = known.get(name.text.toLowerCase()) ?? suggest(name.text, names);
  throw mistake(text, name, `There is no metric named ${JSON.stringify(name.text)}. ${advice}`);
}

/** An option is spelt as in a program or as on the command line: `ifMissing` or `if-missing`. */
function toOption({ name, value }: Option, { definition }: Maker, { text }: Scope): Options {
  const plain = (key: string) => key.replace(/[-_]/g, "").toLowerCase();
  const keys = Object.keys(definition.options ?? {});
  const key = keys.find((candidate) => plain(candidate) === plain(name.text));
  if (key === undefined) {
    throw mistake(
      text,
      name,
      `${definition.name} has no option ${JSON.stringify(name.text)}. ${suggest(name.text, keys)}`,
    );
  }
  const { type } = definition.options?.[key] ?? {};
  if (type === "list" && !Array.isArray(value)) return { [key]: [value] };
  return { [key]: type === "string" && !Array.isArray(value) ? String(value) : value };
}

/** Makes a leaf's metric, to point at it if it refuses its options. */
export function tryOptions(text: string, leaf: Leaf, options: Options): void {
  try {
    leaf.create(options as never);
  } catch (error) {
    throw isPrimlinkError(error) && error.code === "BAD_OPTION" ? mistake(text, leaf, error.message) : error;
  }
}
