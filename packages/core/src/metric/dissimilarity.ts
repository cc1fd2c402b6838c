import type { Geometry } from "./geometry.js";

/** A metric as plain data: the name of its definition, and the options it was given. */
export interface Recipe {
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** The URL of a module that exports the definition, by itself or in its default plugin. */
  readonly module?: string;
  /** The metrics that it is composed of. */
  readonly parts?: readonly Recipe[];
}

/** A size and a symmetric function of two indices. It need not obey the triangle inequality. */
export interface Dissimilarity {
  readonly size: number;
  /** A number from 0 to Infinity, the same for (i, j) and (j, i). It is called without `this`. */
  readonly distance: (i: number, j: number) => number;
  /** What lets an engine find the tree without calling `distance` on every pair. */
  readonly geometry?: Geometry;
  /** "I am the least of these." An engine can then span each by its own geometry, and the union of their trees. */
  readonly leastOf?: readonly Dissimilarity[];
  /** The metric's recipe with whatever `bind` learnt from all the items written in, such as Gower's ranges. */
  readonly recipe?: Recipe;
}
