import { isPrimlinkError, type OptionSpec } from "@primlink/core";
import { type Kind, NOUNS, type Part, type Product } from "../../plugins/part.js";
import { spell } from "../../text/spell.js";
import { blame } from "../terminal/blame.js";
import { usageError } from "../terminal/report.js";
import { toNumber } from "./values.js";

// No message here repeats a value: it may be an address with a password in it.

/** One `--option [name.]key=value`, before the type of its value is known. */
export interface Setting {
  /** The part that it is for. Without one, it is for each in use that has the key. */
  readonly owner?: string;
  readonly key: string;
  /** Undefined for a bare key, which turns a boolean on. */
  readonly text: string | undefined;
  /** How it was typed, without the value. */
  readonly flag: string;
}

/** Parses what follows `--option`. */
export function parseSetting(argument: string): Setting {
  const match = /^(?:([^=]+)\.)?([\w-]+)(?:=(.*))?$/s.exec(argument);
  if (!match || match[1]?.includes("://")) {
    throw usageError("--option takes key=value or name.key=value, such as svg.title=Oaks.");
  }
  const [, owner, key, text] = match;
  return { owner, key, text, flag: `--option ${owner ? `${owner}.` : ""}${key}` };
}

/** The options that the settings give to one part, each of the type that the part declares. */
export function optionsFor(part: Part, settings: readonly Setting[] = []): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const setting of settings) {
    const [key, spec] = findSpec(part, setting) ?? [];
    if (key && spec) options[key] = toValue(setting, spec);
  }
  return options;
}

/** Makes what a part defines. The settings that are for it override the `implied` options. */
export function configure<K extends Kind>(
  part: Part<K>,
  settings: readonly Setting[] = [],
  implied: Readonly<Record<string, unknown>> = {},
): Product<K> {
  const options = { ...implied, ...optionsFor(part, settings) };
  try {
    return part.create(options as never) as Product<K>;
  } catch (error) {
    // A part words its messages for programs, which pass options as an object.
    const isOption = isPrimlinkError(error) && error.code === "BAD_OPTION";
    throw blame(
      isOption
        ? usageError(`${error.message} On the command line, options are set with --option key=value.`)
        : error,
      part,
    );
  }
}

/** Throws if a setting is for none of the parts in use, since it would silently do nothing. */
export function checkSettings(parts: readonly Part[], settings: readonly Setting[] = []): void {
  const idle = settings.find((setting) => !parts.some((part) => findSpec(part, setting)));
  if (!idle) return;
  const offers = new Set<string>();
  for (const { kind, definition } of parts) {
    const keys = Object.keys(definition.options ?? {}).map(spell);
    if (keys.length > 0) offers.add(` The ${definition.name} ${NOUNS[kind]} has ${keys.join(", ")}.`);
  }
  throw usageError(`${idle.flag} is for no metric, engine, cut or format in use.${[...offers].join("")}`);
}

function findSpec({ definition }: Part, { owner, key }: Setting): [string, OptionSpec] | undefined {
  if (owner !== undefined && owner !== definition.name) return undefined;
  return Object.entries(definition.options ?? {}).find(([name]) => spell(name) === spell(key));
}

function toValue({ text, flag }: Setting, { type, choices }: OptionSpec): unknown {
  const fail = (expected: string) => usageError(`${flag} must be ${expected}.`);
  if (type === "boolean") {
    if (text === undefined || /^(true|false)$/i.test(text)) return text?.toLowerCase() !== "false";
    throw fail("true or false");
  }
  if (text === undefined) throw fail("followed by = and a value");
  if (type === "list") return text === "" ? [] : text.split(",").map(toListEntry);
  const value = type === "number" ? toNumber(text) : text;
  if (choices && !choices.includes(value)) throw fail(`one of ${choices.join(", ")}`);
  if (Number.isNaN(value)) throw fail("a number");
  return value;
}

function toListEntry(text: string): string | number {
  return Number.isNaN(toNumber(text)) ? text : toNumber(text);
}
