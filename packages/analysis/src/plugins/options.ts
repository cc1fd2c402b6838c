import { isPrimlinkError, type OptionSpec } from "@primlink/core";
import { badRequest } from "../remarks.js";
import type { PartOptions } from "../request.js";
import { blame } from "./blame.js";
import { type Kind, NOUNS, type Part, type Product } from "./part.js";

// No message here repeats a value: it may be an address with a password in it.

/** The options of a request that are for one part, each of the type that the part declares. */
export function optionsFor(part: Part, options: PartOptions = {}): Record<string, unknown> {
  const own: Record<string, unknown> = {};
  for (const [path, value] of Object.entries(options)) {
    const [key, spec] = findSpec(part, path) ?? [];
    if (key && spec && value !== undefined) own[key] = toType(value, spec, path);
  }
  return own;
}

/** Makes what a part defines. The request's options override the `implied` ones, and the `given` ones both. */
export function configure<K extends Kind>(
  part: Part<K>,
  options: PartOptions | undefined,
  { implied, given }: Partial<Record<"implied" | "given", PartOptions>> = {},
): Product<K> {
  const all = { ...implied, ...optionsFor(part, options), ...given };
  try {
    return part.create(all as never) as Product<K>;
  } catch (error) {
    const isOption = isPrimlinkError(error) && error.code === "BAD_OPTION";
    throw blame(isOption ? badRequest(`${error.message} Set it with \`options\`.`) : error, part);
  }
}

/** Throws if an option is for none of the parts in use, since it would silently do nothing. */
export function checkOptions(parts: readonly Part[], options: PartOptions = {}): void {
  const idle = Object.keys(options).find(
    (path) => options[path] !== undefined && !parts.some((part) => findSpec(part, path)),
  );
  if (idle === undefined) return;
  const offers = parts.map(({ kind, definition }) => {
    const keys = Object.keys(definition.options ?? {}).map(hyphenate);
    return keys.length > 0 ? ` The ${definition.name} ${NOUNS[kind]} has ${keys.join(", ")}.` : "";
  });
  const offered = [...new Set(offers)].join("");
  throw badRequest(`\`options.${idle}\` is for no metric, engine, cut or format in use.${offered}`);
}

/** `maxLeaves` can also be written `max-leaves`. */
export function hyphenate(key: string): string {
  return key.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
}

function findSpec({ definition }: Part, path: string): [string, OptionSpec] | undefined {
  const dot = path.lastIndexOf(".");
  if (dot >= 0 && path.slice(0, dot) !== definition.name) return undefined;
  const key = hyphenate(path.slice(dot + 1));
  return Object.entries(definition.options ?? {}).find(([name]) => hyphenate(name) === key);
}

/** Flags and form fields give text, which is read as the type that is wanted. */
function toType(value: unknown, { type, choices }: OptionSpec, path: string): unknown {
  const fail = (expected: string) => badRequest(`\`options.${path}\` must be ${expected}.`);
  if (value === true && type !== "boolean") throw fail("given a value");
  if (typeof value !== "string") return value;
  if (type === "boolean") {
    if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
    throw fail("true or false");
  }
  if (type === "list") return value === "" ? [] : value.split(",").map((entry) => toNumber(entry) ?? entry);
  const typed = type === "number" ? toNumber(value) : value;
  if (choices && !choices.includes(typed as string)) throw fail(`one of ${choices.join(", ")}`);
  if (typed === undefined) throw fail("a number");
  return typed;
}

/** `Number` alone would also take "", "0x10" and "0b1". */
function toNumber(text: string): number | undefined {
  return /^[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|Infinity)$/.test(text.trim()) ? Number(text) : undefined;
}
