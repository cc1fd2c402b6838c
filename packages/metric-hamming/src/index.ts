import { definePlugin } from "@primlink/core";
import { hamming } from "./hamming.js";

export { hamming };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-hamming", metrics: [hamming] });
