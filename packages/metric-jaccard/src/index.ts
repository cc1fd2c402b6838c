import { definePlugin } from "@primlink/core";
import { jaccard } from "./jaccard.js";

export { jaccard };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-jaccard", metrics: [jaccard] });
