import { definePlugin } from "@primlink/core";
import { type CsvOptions, clusters, toCsv } from "./clusters.js";
import { edges } from "./edges.js";
import { linkage } from "./linkage.js";

export { toCsvHeader } from "./column.js";
export { toCsvField } from "./field.js";
export { type CsvOptions, clusters, edges, linkage, toCsv };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-csv", exporters: [clusters, linkage, edges] });
