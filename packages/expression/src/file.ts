import type { MetricDefinition, Recipe } from "@primlink/core";
import { findColumns, type Key } from "./columns.js";
import { mistake } from "./mistake.js";
import { listsFields, type Settle } from "./recipe.js";
import { spellColumn } from "./spell.js";
import type { Leaf, Options } from "./terms.js";

type Cell = "number" | "date" | "text" | "cell";

/** The options of `read` that give an expression its items. */
export interface Reading {
  readonly takes: NonNullable<MetricDefinition["takes"]>;
  readonly compact?: boolean;
  readonly fields?: (
    columns: readonly string[],
  ) => readonly { readonly column: string; readonly as: Cell }[] | undefined;
}

/** What an expression needs of the dataset that `read` then returns. */
export interface FileRead {
  readonly account: { readonly columns: readonly string[] };
  readonly fields?: readonly { readonly name: string; readonly type: string }[];
  readonly metric?: Recipe;
}

/** Whether a metric with no columns named finds its own among a file's. */
function choosesFields({ create: { definition } }: Leaf): boolean {
  return listsFields(definition) || definition.column === "date";
}

export function planReading(text: string, leaves: readonly Leaf[]): Reading {
  const bare = leaves.filter(({ columns }) => columns.length === 0);
  if (bare.length === 0)
    return { takes: "records", fields: (columns) => requestFields(text, leaves, columns) };
  const takesOf = (leaf: Leaf) =>
    choosesFields(leaf) ? undefined : (leaf.create.definition.takes ?? "vectors");
  const odd = bare.length < leaves.length ? bare[0] : bare.find((leaf) => takesOf(leaf) !== takesOf(bare[0]));
  if (odd) {
    const { name } = odd.create.definition;
    throw mistake(
      text,
      odd,
      `Name the columns of ${name}, as in ${name}(a, b), since it cannot share all of them with the other parts.`,
    );
  }
  const takes = takesOf(bare[0]);
  if (bare.every(({ options }) => options.hex)) return { takes: "strings" };
  if (takes && bare.every(({ create }) => create.definition.compact)) return { takes, compact: true };
  const takesSets = takes === "vectors" && bare.every(({ create }) => create.definition.column === "cell");
  return takes && !takesSets ? { takes } : { takes: takes ?? "records", fields: () => undefined };
}

function requestFields(text: string, leaves: readonly Leaf[], columns: readonly string[]) {
  // A column that two metrics want is read for the more demanding.
  const demands: Cell[] = ["cell", "text", "number", "date"];
  const requests = new Map<string, Cell>();
  for (const leaf of leaves) {
    const { takes = "vectors", column } = leaf.create.definition;
    const as =
      // As a number, 0012 would lose its zeros and 1e10 its meaning.
      (leaf.options.hex ? "text" : column) ??
      ({ vectors: "number", places: "number", strings: "text", tokens: "cell", records: "cell" } as const)[
        takes
      ];
    for (const key of findColumns(text, leaf, columns) as string[]) {
      if (demands.indexOf(as) >= demands.indexOf(requests.get(key) ?? "cell")) requests.set(key, as);
    }
  }
  return Array.from(requests, ([column, as]) => ({ column, as }));
}

/** Settles each leaf for a file. What the user could not foresee goes into `notes`. */
export function settleFor(text: string, file: FileRead, notes: string[]): Settle {
  return (leaf) => {
    const { definition } = leaf.create;
    if (leaf.columns.length === 0 && !choosesFields(leaf)) {
      const sets = definition.column === "cell" ? file.fields : undefined;
      return { keys: sets?.map(({ name }) => name) ?? [], options: withImplied(text, leaf, file) };
    }
    const keys =
      leaf.columns.length > 0
        ? findColumns(text, leaf, file.account.columns)
        : chooseFields(text, leaf, file, notes);
    if (listsFields(definition) && !leaf.options.types)
      notes.push(describeTypes(definition.name, keys, file));
    const skips =
      definition.takes === "tokens" && definition.options?.missing?.type === "list" && !leaf.options.packed;
    if (skips && !leaf.options.missing && keys.length > 1) {
      notes.push(
        `${definition.name} skips only empty and NA cells. If 0 or LNF means "not called", give it missing=[0, LNF].`,
      );
    }
    return { keys, options: skips ? skippingEmptyCells(leaf.options) : leaf.options };
  };
}

/** The reader names the metric that suits a file, with options that say how it coded the items. */
function withImplied(text: string, leaf: Leaf, { metric }: FileRead): Options {
  if (metric?.name !== leaf.create.definition.name) return leaf.options;
  // The reader has put codes in place of the file's values, so the user's would match the wrong ones.
  if (metric.options.missing && leaf.options.missing) {
    throw mistake(
      text,
      leaf,
      "Missing values in this file are found as it is read. List them with `missing`.",
    );
  }
  return { ...metric.options, ...leaf.options };
}

/** A column that holds text somewhere has its numbers as text too. */
function skippingEmptyCells(options: Options): Options {
  const listed = (options.missing ?? []) as unknown[];
  return { ...options, missing: [...new Set([...listed.flatMap((value) => [value, String(value)]), null])] };
}

function chooseFields(text: string, leaf: Leaf, { fields = [] }: FileRead, notes: string[]): Key[] {
  const { name, column } = leaf.create.definition;
  if (leaf.options.fields) return (leaf.options.fields as Key[]).map(String);
  const namesOf = (isWanted: (type: string) => boolean) =>
    fields.flatMap((field) => (isWanted(field.type) ? field.name : []));
  if (column === "date") {
    const dates = namesOf((type) => type === "date");
    if (dates.length === 1 && fields.length > 1)
      notes.push(`${name} compares only ${spellColumn(dates[0])}.`);
    if (dates.length === 1) return dates;
    const found = dates.length === 0 ? "No column holds only dates" : `${dates.length} columns hold dates`;
    throw mistake(
      text,
      leaf,
      `${found}. Name one, as in ${name}(${spellColumn(dates[0] ?? fields[0]?.name ?? "date")}).`,
    );
  }
  const lists = namesOf((type) => type === "vector" || type === "list");
  if (lists.length === fields.length)
    throw mistake(text, leaf, `No column holds the single values that ${name} takes.`);
  if (lists.length > 0)
    notes.push(`${name} leaves out ${lists.map(spellColumn).join(", ")}, since it cannot compare lists.`);
  return namesOf((type) => type !== "vector" && type !== "list");
}

const MOST_NAMED = 12;

function describeTypes(metric: string, keys: readonly Key[], { fields = [] }: FileRead): string {
  const typeOf = new Map<Key, string>(fields.map(({ name, type }) => [name, type]));
  const roleOf = (key: Key) =>
    ({ number: "numbers", date: "dates" })[typeOf.get(key) as string] ?? "categories";
  const groups = ["numbers", "dates", "categories"].flatMap((role) => {
    const names = keys.filter((key) => roleOf(key) === role).map((key) => spellColumn(String(key)));
    const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
    return names.length > 0 ? `${names.slice(0, MOST_NAMED).join(", ")}${more} as ${role}` : [];
  });
  return `${metric} compares ${groups.join("; ")}.`;
}
