import { definePlugin } from "@primlink/core";
import { category } from "./category.js";

export { category };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-category", metrics: [category] });
