import type { Metric, Recipe } from "@primlink/core";
import { expression, toExpression } from "primlink";

/** One term of a composed metric. */
export interface Part {
  readonly metric: string;
  readonly columns: readonly string[];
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

/** The text of a composition, as `--metric` takes it. */
export function toText({ combine, parts }: Composition): string {
  const recipes = parts.map(({ metric, columns, by, number = 1 }) => {
    const recipe = wrap("fields", { keys: columns }, { name: metric, options: {} });
    return number === 1
      ? recipe
      : wrap(by, by === "scale" ? { factor: number } : { divisor: number }, recipe);
  });
  return spell(recipes.length === 1 ? recipes[0] : wrap(combine, {}, ...recipes));
}

/** The parts of a text; undefined if it has a mistake, or says more than they can. */
export function toComposition(text: string): Composition | undefined {
  const recipe = parse(text);
  if (!recipe) return undefined;
  const combine = (["sum", "maximum", "minimum"] as const).find((name) => recipe.name === `compose:${name}`);
  const composition = {
    combine: combine ?? "sum",
    parts: (combine ? (recipe.parts ?? []) : [recipe]).map(toPart),
  };
  const isWhole = composition.parts.every(({ columns }) => columns.length > 0);
  return isWhole && toText(composition) === spell(recipe) ? composition : undefined;
}

function toPart(recipe: Recipe): Part {
  const number = (recipe.options.factor ?? recipe.options.divisor) as number | undefined;
  const { name, options, parts } = number === undefined ? recipe : (recipe.parts?.[0] ?? recipe);
  const columns = (options.keys ?? options.fields ?? []) as string[];
  return {
    metric: parts?.[0].name ?? name,
    columns,
    by: recipe.options.divisor ? "divide" : "scale",
    number,
  };
}

function parse(text: string): Recipe | undefined {
  try {
    return expression(text).recipe;
  } catch {
    return undefined;
  }
}

function spell(recipe: Recipe): string {
  return toExpression({ recipe } as Metric<never>) ?? "";
}
