import type { Costly } from "../costly/claim.js";
import type { Edges } from "../graph/edges.js";
import type { Remark } from "../remark.js";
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

/**
 * A size and a symmetric function of two indices. It need not obey the triangle inequality. The rest are claims, and a
 * plugin may add its own: a wrapper that keeps the distance passes them all on, and one that changes it only those
 * that it can restate.
 */
export interface Dissimilarity {
  readonly size: number;
  /** A number from 0 to Infinity, the same for (i, j) and (j, i). It is called without `this`. */
  readonly distance: (i: number, j: number) => number;
  /** What lets an engine find the tree without calling `distance` on every pair. */
  readonly geometry?: Geometry;
  /** "I am the least of these." An engine can then span each by its own geometry, and the union of their trees. */
  readonly leastOf?: readonly Dissimilarity[];
  /** "I am at least each of these", as a sum is its parts. Under a ceiling, any one of them can find the candidates. */
  readonly lowerBounds?: readonly LowerBound[];
  /** What lets an engine measure only the pairs that matter. `costly` makes it. */
  readonly costly?: Costly;
  /** What the metric has to say of a finished tree, given its finite edges. In a composition the heights are the whole's. */
  readonly review?: (edges: Edges) => readonly Remark[];
  /**
   * What `bind` learnt from all the items and is too much for a recipe, such as the count of every word. It is plain
   * data and typed arrays. Given it back, `bind` measures other items on the same scale.
   */
  readonly learnt?: unknown;
  /** The metric's recipe with whatever `bind` learnt from all the items written in, such as Gower's ranges. */
  readonly recipe?: Recipe;
}

/** A dissimilarity that is never above another, with a geometry of its own. */
export interface LowerBound extends Dissimilarity {
  /** Whether it is the very same distance. So a metric can offer a second geometry. */
  readonly isExact?: boolean;
}
