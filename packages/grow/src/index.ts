import { definePlugin } from "@primlink/core";
import { changes } from "./changes-exporter.js";

export type { GrowthAccount } from "./account.js";
export { type GrowOptions, type Growth, grow } from "./grow.js";
export { type NameTable, namedCuts } from "./history/name-table.js";
export type { Provenance } from "./items/provenance.js";
export { type LimitedTree, limitTree } from "./limit-tree.js";
export { nameClusters } from "./names/name-clusters.js";
export { changes };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/grow", exporters: [changes] });
