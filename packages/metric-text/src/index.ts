import { definePlugin } from "@primlink/core";
import { shingles } from "./shingles.js";
import { tfidf } from "./tfidf.js";

export { shingles, tfidf };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-text", metrics: [shingles, tfidf] });
