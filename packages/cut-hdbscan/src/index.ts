import { definePlugin } from "@primlink/core";
import { type HdbscanCutOptions, hdbscanCut } from "./cut.js";

export { type HdbscanOptions, type HdbscanResult, hdbscan } from "./hdbscan.js";
export { type HdbscanCutOptions, hdbscanCut };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/cut-hdbscan", cuts: [hdbscanCut] });
