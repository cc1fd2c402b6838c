import type { CONVERSIONS, SYMMETRIZATIONS } from "./conversions.js";

/** The options of the `ml` metrics. Each metric takes only those that apply to it. */
export interface MlOptions {
  /** How to combine the two directions of an asymmetric function. It must be given for those. */
  readonly symmetrize?: keyof typeof SYMMETRIZATIONS;
  /** How to turn a similarity s into a dissimilarity: 1 − s, −ln s or 1 / s. It must be given for those. */
  readonly convert?: keyof typeof CONVERSIONS;
  /** Divide each row by its sum first. For the functions of shares and of values that are at least 0. */
  readonly normalize?: boolean;
  /** The order of Minkowski's distance; 2 by default. */
  readonly p?: number;
}
