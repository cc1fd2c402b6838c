import type { Geometry } from "./geometry.js";

/** A size and a symmetric function of two indices. It need not obey the triangle inequality. */
export interface Dissimilarity {
  readonly size: number;
  /** A number from 0 to Infinity, the same for (i, j) and (j, i). It is called without `this`. */
  readonly distance: (i: number, j: number) => number;
  /** What lets an engine find the tree without calling `distance` on every pair. */
  readonly geometry?: Geometry;
  /** "I am the least of these." An engine can then span each by its own geometry, and the union of their trees. */
  readonly leastOf?: readonly Dissimilarity[];
}
