import { definePlugin } from "@primlink/core";
import { levenshtein } from "./levenshtein.js";

export { levenshtein };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-levenshtein", metrics: [levenshtein] });
