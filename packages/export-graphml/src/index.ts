import { definePlugin } from "@primlink/core";
import { graphml } from "./graphml.js";

export { graphml };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-graphml", exporters: [graphml] });
