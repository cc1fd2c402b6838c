import { definePlugin } from "@primlink/core";
import { cosine } from "./cosine.js";

export { cosine };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-cosine", metrics: [cosine] });
