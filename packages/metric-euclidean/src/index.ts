import { definePlugin } from "@primlink/core";
import { euclidean } from "./euclidean.js";

export { euclidean };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-euclidean", metrics: [euclidean] });
