import { definePlugin } from "@primlink/core";
import { haversine } from "./haversine.js";

export { haversine };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-haversine", metrics: [haversine] });
