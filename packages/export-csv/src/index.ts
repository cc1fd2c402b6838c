import { definePlugin } from "@primlink/core";
import { type CsvOptions, clusters, toCsv } from "./clusters.js";
import { distances } from "./distances.js";
import { edges } from "./edges.js";
import { linkage } from "./linkage.js";
import { overview } from "./overview/overview.js";

export { toCsvHeader } from "./column.js";
export { toCsvField } from "./field.js";
export { type ClusterOverview, describeClusters } from "./overview/describe-clusters.js";
export { type ColumnOverview, describeColumn } from "./overview/describe-column.js";
export { type CsvOptions, clusters, distances, edges, linkage, overview, toCsv };
/** This package as a plugin. */
export default definePlugin({
  name: "@primlink/export-csv",
  exporters: [clusters, linkage, edges, overview, distances],
});
