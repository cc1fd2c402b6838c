import { definePlugin } from "@primlink/core";
import { days } from "./days.js";

export { days };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-days", metrics: [days] });
