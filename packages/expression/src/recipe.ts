import type { MetricDefinition, Recipe } from "@primlink/core";
import type { Key } from "./columns.js";
import { mistake } from "./mistake.js";
import { type Leaf, type Options, type Term, tryOptions } from "./terms.js";

/** A leaf's columns and options, once it is known what the items are. No keys stand for the whole item. */
export type Settle = (leaf: Leaf) => { readonly keys: readonly Key[]; readonly options: Options };

/** Whether a metric is told its columns by an option, as Gower's is. */
export function listsFields({ takes, options }: MetricDefinition): boolean {
  return takes === "records" && options?.fields?.type === "list";
}

/** An expression as plain data, in the terms of the combinators' own recipes. */
export function toRecipe(text: string, term: Term, settle: Settle): Recipe {
  if ("terms" in term) {
    return {
      name: term.name,
      options: term.options,
      parts: term.terms.map((part) => toRecipe(text, part, settle)),
    };
  }
  const { definition } = term.create;
  const { keys, options: given } = settle(term);
  const isListed = keys.length > 0 && listsFields(definition);
  const options = isListed ? { ...given, fields: keys } : given;
  tryOptions(text, term, options);
  const recipe = { name: definition.name, options };
  if (keys.length === 0 || isListed) return recipe;
  if (definition.takes === "strings" && !definition.joinsColumns && keys.length > 1) {
    throw mistake(
      text,
      term,
      `${definition.name} takes one column, not ${keys.length}. Add one up for each.`,
    );
  }
  return { name: selectorFor(definition, keys.length), options: { keys }, parts: [recipe] };
}

/** A metric of numbers always gets a row, as it does from a file. Any other gets a lone column's value as it is. */
function selectorFor({ takes = "vectors", column }: MetricDefinition, count: number): string {
  if (takes === "records") return "compose:pick";
  const wantsRow = (takes === "vectors" || takes === "places") && !column;
  return count > 1 || wantsRow ? "compose:fields" : "compose:field";
}
