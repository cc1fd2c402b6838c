import { checkNames, PrimlinkError, show } from "../errors.js";

interface OptionTypes {
  boolean: boolean;
  number: number;
  string: string;
  list: readonly (string | number | boolean | null)[];
}

/** One option of a part of a plugin. The command line parses and lists it from this. */
export interface OptionSpec {
  readonly type: keyof OptionTypes;
  readonly description: string;
  /** The only values allowed. */
  readonly choices?: readonly (string | number)[];
  readonly default?: OptionTypes[keyof OptionTypes];
}

/** Options by name. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type ValueOf<Spec extends OptionSpec> = Spec extends { readonly choices: readonly (infer Choice)[] }
  ? Choice
  : OptionTypes[Spec["type"]];

/** The options that a caller may pass. */
export type GivenOptions<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]?: ValueOf<Specs[Name]>;
};

/** The options that a definition receives: checked, and with defaults filled in. */
export type ResolvedOptions<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]:
    | ValueOf<Specs[Name]>
    | (Specs[Name] extends { default: unknown } ? never : undefined);
};

export function resolveOptions<Specs extends OptionSpecs>(
  owner: string,
  specs: Specs | undefined,
  given: GivenOptions<Specs>,
): ResolvedOptions<Specs> {
  const fail = (message: string) => new PrimlinkError("BAD_OPTION", message);
  if (typeof given !== "object" || given === null)
    throw fail(`${owner} takes an object of options, not ${show(given)}.`);
  checkNames("BAD_OPTION", owner, given, Object.keys(specs ?? {}));
  const resolved: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(specs ?? {})) {
    const value: unknown = given[name] ?? spec.default;
    if (value === undefined) continue;
    if (!fits(value, spec)) {
      const expected = spec.choices ? `one of ${spec.choices.join(", ")}` : `a ${spec.type}`;
      throw fail(`The option ${name} of ${owner} must be ${expected}, not ${show(value)}.`);
    }
    resolved[name] = value;
  }
  return resolved as ResolvedOptions<Specs>;
}

function fits(value: unknown, { type, choices }: OptionSpec): boolean {
  if (choices) return choices.includes(value as string);
  return type === "list" ? Array.isArray(value) : typeof value === type && !Number.isNaN(value);
}
