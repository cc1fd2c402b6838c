import { definePlugin } from "@primlink/core";
import { type NewickOptions, newick, toNewick } from "./newick.js";

export { type NewickOptions, newick, toNewick };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-newick", exporters: [newick] });
