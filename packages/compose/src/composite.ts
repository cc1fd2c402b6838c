import type { DescribeItem, Dissimilarity, Items, Metric, Recipe } from "@primlink/core";

/** What a combinator is as plain data: the name of its definition in this package's plugin, and its options. */
export type Operation = Pick<Recipe, "name" | "options">;

/** The recipe of an operation on some parts, if each of them has one. */
export function recipeOf(operation: Operation, parts: readonly (Recipe | undefined)[]): Recipe | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  return { ...operation, module: import.meta.url, ...(parts.length > 0 && { parts }) };
}

/** How to make a metric of others. One that holds a function has no `operation`, and so no recipe. */
interface Composite<Item> {
  readonly name: string;
  readonly operation?: Operation;
  readonly parts: readonly Metric<never>[];
  readonly bindParts: (items: Items<Item>, describe: DescribeItem) => Dissimilarity[];
  /** By default the one part's dissimilarity is the whole's. */
  readonly join?: (bound: Dissimilarity[], describe: DescribeItem) => Dissimilarity;
}

/** A metric made of others, whose recipe is made of theirs. */
export function composite<Item>({ name, operation, parts, bindParts, join }: Composite<Item>): Metric<Item> {
  const recipeFrom = (bound: Dissimilarity[]) =>
    operation &&
    recipeOf(
      operation,
      parts.map((part, index) => bound[index]?.recipe ?? part.recipe),
    );
  return {
    name,
    recipe: recipeFrom([]),
    bind(items, describe) {
      const bound = bindParts(items, describe);
      const hasLearnt = bound.some(({ recipe }) => recipe);
      return { ...(join?.(bound, describe) ?? bound[0]), recipe: hasLearnt ? recipeFrom(bound) : undefined };
    },
  };
}
