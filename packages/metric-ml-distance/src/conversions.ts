/** Ways to make one dissimilarity of the two directions of an asymmetric function. */
export const SYMMETRIZATIONS = {
  mean: (there: number, back: number) =>
    there + back < Infinity ? (there + back) / 2 : there / 2 + back / 2,
  sum: (there: number, back: number) => there + back,
  min: Math.min,
  max: Math.max,
};

/** Ways to turn a similarity into a dissimilarity. */
export const CONVERSIONS = {
  complement: (similarity: number) => 1 - similarity,
  negativeLog: (similarity: number) => -Math.log(similarity),
  reciprocal: (similarity: number) => 1 / similarity,
};
