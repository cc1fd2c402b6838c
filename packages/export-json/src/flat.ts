import type { Dendrogram, Recipe } from "@primlink/core";
import { writeDocument } from "./document.js";

export const FORMAT = "primlink-tree";
export const VERSION = 1;
/** A reader of version 1 would ignore a ceiling and cut above it, so such a tree has a version of its own. */
export const VERSION_WITH_CEILING = 2;
/** JSON has no infinite number. A string, unlike 1e999, survives being parsed and written again. */
export const INFINITY = "Infinity";

/** The stored form, which the files in schema/ describe. Files of it must load for ever. */
export function writeFlat(tree: Dendrogram): Iterable<string> {
  const { metric, recipe, engine, minSamples, maxHeight, labels, order, heights, attachedTo, cores } = tree;
  return writeDocument({
    format: FORMAT,
    version: maxHeight === undefined ? VERSION : VERSION_WITH_CEILING,
    metric,
    recipe: recipe && storeRecipe(recipe),
    engine,
    minSamples,
    maxHeight,
    labels,
    order,
    heights: Array.from(heights, storeHeight),
    attachedTo,
    cores: cores && Array.from(cores, storeHeight),
    names: tree.names,
    history: tree.history,
  });
}

export function storeHeight(height: number): number | typeof INFINITY {
  return height < Infinity ? height : INFINITY;
}

/** A module's path says nothing on another machine, and may say too much of this one, so it is left out. */
function storeRecipe({ name, options, parts }: Recipe): object {
  const stored = Object.entries(options).map(([option, value]) => [option, storeOption(value)]);
  return { name, options: Object.fromEntries(stored), parts: parts?.map(storeRecipe) };
}

/** An option may also be the text "Infinity", so a number that JSON lacks is marked as one. */
function storeOption(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(storeOption);
  if (typeof value === "bigint") return { bigint: String(value) };
  return typeof value === "number" && !Number.isFinite(value) ? { number: String(value) } : value;
}
