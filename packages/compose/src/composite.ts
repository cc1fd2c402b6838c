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
  /** `learnt` has an entry for each part. */
  readonly bindParts: (
    items: Items<Item>,
    describe: DescribeItem,
    learnt: readonly unknown[],
  ) => Dissimilarity[];
  /** Gives a new distance, and so only the claims that it can restate. By default the one part is the whole. */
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
    bind(items, describe, learnt = []) {
      const bound = bindParts(items, describe, learnt as unknown[]);
      const anyHas = (key: keyof Dissimilarity) => bound.some((part) => part[key] !== undefined);
      return {
        ...(join?.(bound, describe) ?? bound[0]),
        recipe: anyHas("recipe") ? recipeFrom(bound) : undefined,
        learnt: anyHas("learnt") ? bound.map((part) => part.learnt) : undefined,
        review: anyHas("review") ? (edges) => bound.flatMap((part) => part.review?.(edges) ?? []) : undefined,
      };
    },
  };
}
