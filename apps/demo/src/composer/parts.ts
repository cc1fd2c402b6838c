import compose from "@primlink/compose";
import { defineMetric, type MetricDefinition, type Recipe } from "@primlink/core";
import { type ExpressionOptions, formatExpression, parseExpression } from "@primlink/expression";

/** One term of a composed metric. */
export interface Part {
  readonly metric: string;
  readonly columns: readonly string[];
  readonly options?: Recipe["options"];
  /** Whether its distance is multiplied or divided by `number`. */
  readonly by: "scale" | "divide";
  /** 1 by default. */
  readonly number?: number;
}

/** An expression that is plain enough to be shown as fields. */
export interface Composition {
  readonly combine: "sum" | "maximum" | "minimum";
  readonly parts: readonly Part[];
}

const wrap = (operation: string, options: Recipe["options"], ...parts: Recipe[]): Recipe => ({
  name: `compose:${operation}`,
  options,
  parts,
});

type Scope = Pick<ExpressionOptions, "metrics">;

/** Metrics that can be parsed and spelt from their definitions alone. Nothing is measured by them. */
export function toScope(definitions: readonly MetricDefinition[]): Scope {
  const named = definitions.map((definition) => defineMetric({ ...definition, create: () => () => NaN }));
  return {
    metrics: [
      ...named,
      ...compose.metrics.filter(({ definition }) => definition.name.startsWith("compose:")),
    ],
  };
}

/** The text of a composition, as `metric` takes it. */
export function toText({ combine, parts }: Composition, scope: Scope): string {
  const recipes = parts.map(({ metric, columns, options = {}, by, number = 1 }) => {
    const recipe = wrap("fields", { keys: columns.includes("") ? [] : columns }, { name: metric, options });
    return number === 1
      ? recipe
      : wrap(by, by === "scale" ? { factor: number } : { divisor: number }, recipe);
  });
  return spell(recipes.length === 1 ? recipes[0] : wrap(combine, {}, ...recipes), scope);
}

/** The parts of a text; undefined if it has a mistake, or says more than they can. */
export function toComposition(text: string, scope: Scope): Composition | undefined {
  const recipe = parse(text, scope);
  if (!recipe) return undefined;
  const combine = (["sum", "maximum", "minimum"] as const).find((name) => recipe.name === `compose:${name}`);
  const composition = {
    combine: combine ?? "sum",
    parts: (combine ? (recipe.parts ?? []) : [recipe]).map(toPart),
  };
  const isWhole = composition.parts.every(({ columns }) => columns.length > 0);
  return isWhole && toText(composition, scope) === spell(recipe, scope) ? composition : undefined;
}

/** Whether an expression chooses its own columns. One with a mistake is taken to. */
export function namesColumns(text: string, scope: Scope): boolean {
  try {
    return parseExpression(text, scope).namesColumns;
  } catch {
    return true;
  }
}

function toPart(recipe: Recipe): Part {
  const number = (recipe.options.factor ?? recipe.options.divisor) as number | undefined;
  const { name, options, parts } = number === undefined ? recipe : (recipe.parts?.[0] ?? recipe);
  const columns = (options.keys ?? options.fields ?? []) as string[];
  return {
    metric: parts?.[0].name ?? name,
    columns,
    options: parts ? parts[0].options : { ...options, fields: undefined },
    by: recipe.options.divisor ? "divide" : "scale",
    number,
  };
}

function parse(text: string, scope: Scope): Recipe | undefined {
  try {
    return parseExpression(text, scope).toMetric().recipe;
  } catch {
    return undefined;
  }
}

function spell(recipe: Recipe, scope: Scope): string {
  return formatExpression(recipe, scope) ?? "";
}
