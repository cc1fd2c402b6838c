import compose from "@primlink/compose";
import type { Plugin } from "@primlink/core";
import category from "@primlink/metric-category";
import days from "@primlink/metric-days";
import jaccard from "@primlink/metric-jaccard";
import jaroWinkler from "@primlink/metric-jaro-winkler";
import levenshtein from "@primlink/metric-levenshtein";
import minkowski from "@primlink/metric-minkowski";
import text from "@primlink/metric-text";

/** The metrics that must be asked for. */
export default [
  minkowski,
  jaccard,
  category,
  days,
  levenshtein,
  jaroWinkler,
  text,
  compose,
] as readonly Plugin[];
