import type { Dendrogram, Problem, Recipe } from "@primlink/core";
import type { Basis } from "../history/history.js";
import type { Past } from "../history/past.js";
import { quoted } from "../phrases.js";
import { spellOptions } from "./basis.js";

/** Why the previous tree's edges may not hold for a problem, as the end of a sentence; undefined if nothing says so. */
export function whyStale(
  { tree, basis: old }: Past,
  problem: Problem,
  basis: Basis | undefined,
): string | undefined {
  if (!tree) return "a table holds only names";
  if (!problem.source) return "the distances are given, and have no digests";
  if (!basis) return "the items are not plain data, and have no digests";
  if (!old) return "the previous tree has no digests";
  return (
    compareMetrics(tree, problem) ??
    compareColumns(old.columns, basis.columns) ??
    compareOptions("the reading", old.options, basis.options) ??
    compareScales(old, basis) ??
    compareLearning(problem) ??
    compareHeights(tree, problem)
  );
}

function compareMetrics(tree: Dendrogram, { dissimilarity, source }: Problem): string | undefined {
  const name = source?.metric.name;
  const recipe = dissimilarity.recipe ?? source?.metric.recipe;
  const renamed = tree.metric === name ? undefined : `the metric was ${tree.metric} and is now ${name}`;
  if (!tree.recipe || !recipe) return renamed;
  const difference = compareRecipes(tree.recipe, recipe);
  return difference && (renamed ?? difference);
}

function compareRecipes(old: Recipe, recipe: Recipe): string | undefined {
  const [oldParts, parts] = [old.parts ?? [], recipe.parts ?? []];
  if (old.name !== recipe.name || oldParts.length !== parts.length)
    return "the metric is made of other parts";
  return (
    compareOptions(`the metric ${recipe.name}`, spellOptions(old.options), spellOptions(recipe.options)) ??
    parts.map((part, index) => compareRecipes(oldParts[index], part)).find(Boolean)
  );
}

function compareOptions(owner: string, old: Basis["options"], options: Basis["options"]): string | undefined {
  const name = Object.keys({ ...old, ...options }).find((option) => old[option] !== options[option]);
  if (name === undefined) return undefined;
  const [was, is] = [old[name], options[name]].map((text = "not set") => text.replace(/(?<=^.{60}).+/s, "…"));
  return `the option ${name} of ${owner} was ${was} and is now ${is}`;
}

function compareColumns(old: Basis["columns"], columns: Basis["columns"]): string | undefined {
  // Without names, the digests still tell whether the values are the same.
  if (!old || !columns) return undefined;
  if (old.length === columns.length && old.every((name, index) => name === columns[index])) return undefined;
  const [had, has] = [new Set(old), new Set(columns)];
  const differences = Object.entries({
    new: columns.filter((name) => !had.has(name)),
    gone: old.filter((name) => !has.has(name)),
  }).flatMap(([word, names]) => (names.length > 0 ? `${word}: ${quoted(names, 3)}` : []));
  return differences.length > 0
    ? `the columns differ (${differences.join("; ")})`
    : "the columns are in another order";
}

function compareScales(old: Basis, basis: Basis): string | undefined {
  if (basis.isRescaled) return "the columns are standardized, so that every item shifts the others";
  return old.isRescaled ? "the columns were standardized before" : undefined;
}

/** What a metric learnt is not saved, and one changed item can shift it. */
function compareLearning({ dissimilarity }: Problem): string | undefined {
  // Where the recipe has been fitted, that and the probes tell whether anything has shifted.
  if (dissimilarity.learnt === undefined || dissimilarity.recipe) return undefined;
  return "the metric learns its weights from all the items, so that every item shifts the others";
}

function compareHeights(tree: Dendrogram, { minSamples, maxHeight = Infinity }: Problem): string | undefined {
  if (minSamples) return `with minSamples ${minSamples}, every item shifts the cores of others`;
  if ((tree.minSamples ?? 1) > 1) return `the previous tree has minSamples ${tree.minSamples}`;
  return maxHeight > (tree.maxHeight ?? Infinity)
    ? `the previous tree ends at a ceiling of ${tree.maxHeight}`
    : undefined;
}
