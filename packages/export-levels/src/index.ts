import { definePlugin } from "@primlink/core";
import { levels } from "./table.js";

export { bestLevel, type Level, listLevels } from "./levels.js";
export { type Scores, scoreClusters, type Truth } from "./scores.js";
export { levels };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-levels", exporters: [levels] });
