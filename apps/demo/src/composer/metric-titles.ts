/** The metrics in the menus, by the names that the command line has for them. An expression can name more. */
export const METRIC_TITLES: ReadonlyMap<string, string> = new Map([
  ["euclidean", "Euclidean"],
  ["cosine", "Cosine"],
  ["manhattan", "Manhattan"],
  ["chebyshev", "Chebyshev"],
  ["haversine", "Haversine (km)"],
  ["hamming", "Hamming"],
  ["jaccard", "Jaccard"],
  ["levenshtein", "Levenshtein"],
  ["gower", "Gower"],
]);

/** A part can also be one of these, which take a single column. */
export const PART_TITLES: ReadonlyMap<string, string> = new Map([
  ...METRIC_TITLES,
  ["category", "Category"],
  ["days", "Days"],
]);
