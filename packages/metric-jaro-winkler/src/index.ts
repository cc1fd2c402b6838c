import { definePlugin } from "@primlink/core";
import { jaroWinkler } from "./jaro-winkler.js";

export { jaroWinkler };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-jaro-winkler", metrics: [jaroWinkler] });
