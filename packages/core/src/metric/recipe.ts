import { PrimlinkError, show } from "../errors.js";
import type { Recipe } from "./dissimilarity.js";
import type { Metric } from "./metric.js";

/** Any metric's factory. */
type Maker = (options: never, parts: readonly Metric<never>[]) => Metric<never>;

/** Makes a metric again from its recipe. `find` gives the factory of each part, by its name or its module. */
export function fromRecipe(recipe: Recipe, find: (part: Recipe) => Maker | undefined): Metric<never> {
  const create = find(recipe);
  if (!create) throw new PrimlinkError("UNKNOWN_METRIC", `There is no metric named ${show(recipe.name)}.`);
  return create(
    recipe.options as never,
    (recipe.parts ?? []).map((part) => fromRecipe(part, find)),
  );
}

/** The modules that a recipe's parts come from, or undefined if one of them names none. */
export function modulesOf(recipe: Recipe): string[] | undefined {
  const modules = [recipe.module, ...(recipe.parts ?? []).flatMap(modulesOf)];
  return modules.every((module) => module !== undefined) ? [...new Set(modules)] : undefined;
}

/** Makes a metric again by importing its parts' modules. That runs them, so the recipe must be a trusted one. */
export async function importRecipe(recipe: Recipe): Promise<Metric<never>> {
  const exported = new Map<string | undefined, (Maker & { definition?: { name: string } })[]>();
  for (const url of modulesOf(recipe) ?? []) {
    const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
    exported.set(url, [...(module.default?.metrics ?? []), ...Object.values(module)]);
  }
  return fromRecipe(recipe, ({ name, module }) => {
    const create = exported.get(module)?.find((candidate) => candidate?.definition?.name === name);
    if (create) return create;
    const message = exported.has(module)
      ? `${module} does not export the ${name} metric, by itself or in its default plugin.`
      : `The ${name} metric, or a part of it, does not name its module.`;
    throw new PrimlinkError("UNKNOWN_METRIC", message);
  });
}

/** A recipe without its modules, whose addresses mean nothing on another machine. */
export function portableRecipe({ name, options, parts }: Recipe): Recipe {
  return { name, options, ...(parts && { parts: parts.map(portableRecipe) }) };
}
