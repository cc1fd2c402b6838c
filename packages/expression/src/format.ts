import type { Recipe } from "@primlink/core";
import type { Key } from "./columns.js";
import type { ExpressionOptions } from "./expression.js";
import { listsFields } from "./recipe.js";
import { spellColumn, spellMetric, spellValue } from "./spell.js";
import { COMBINATIONS, type Maker } from "./terms.js";

/** A composition as text that parses back to it, or undefined if no expression can say it. Defaults are left out. */
export function formatExpression(
  recipe: Recipe,
  { metrics }: Pick<ExpressionOptions, "metrics">,
): string | undefined {
  return format(recipe, [], metrics);
}

/** `keys` are those that a combinator further out has chosen. An expression names them at each metric. */
function format(recipe: Recipe, keys: readonly Key[], metrics: readonly Maker[]): string | undefined {
  const { name, options, parts = [] } = recipe;
  if (/^compose:(fields?|pick)$/.test(name)) {
    return keys.length > 0 ? undefined : format(parts[0], options.keys as Key[], metrics);
  }
  if (parts.length === 0) return formatCall(recipe, keys, metrics);
  const texts = parts.map((part) => format(part, keys, metrics));
  if (texts.includes(undefined)) return undefined;
  // Sums and products round from left to right, so brackets keep any other order.
  const grouped = (index: number, loose: RegExp) =>
    loose.test(outermost(parts[index])) ? `(${texts[index]})` : texts[index];
  switch (name) {
    case COMBINATIONS.sum:
      return parts.map((_, index) => grouped(index, /^compose:sum$/)).join(" + ");
    case COMBINATIONS.max:
      return `max(${texts.join(", ")})`;
    case COMBINATIONS.min:
      return `min(${texts.join(", ")})`;
    case "compose:scale":
      return `${options.factor} * ${grouped(0, /^compose:(sum|scale|divide)$/)}`;
    case "compose:divide":
      return `${grouped(0, /^compose:sum$/)} / ${options.divisor}`;
    default:
      return undefined;
  }
}

/** The operation that a recipe's text ends with. */
function outermost(recipe: Recipe): string {
  return recipe.options.keys && recipe.parts ? outermost(recipe.parts[0]) : recipe.name;
}

function formatCall(
  { name, options }: Recipe,
  keys: readonly Key[],
  metrics: readonly Maker[],
): string | undefined {
  const definition = metrics.find((metric) => metric.definition.name === name)?.definition;
  const fields = definition && listsFields(definition) ? (options.fields as Key[] | undefined) : undefined;
  if (fields && keys.length > 0) return undefined;
  const columns = (fields ?? keys).map((key) => (typeof key === "number" ? key + 1 : spellColumn(key)));
  const settings = Object.entries(options)
    .filter(
      ([key, value]) =>
        value !== fields && value !== undefined && value !== definition?.options?.[key]?.default,
    )
    .map(([key, value]) => `${key}=${spellValue(value)}`);
  const given = [...columns, ...settings];
  return spellMetric(name) + (given.length > 0 ? `(${given.join(", ")})` : "");
}
