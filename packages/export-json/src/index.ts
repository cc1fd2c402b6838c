import { definePlugin } from "@primlink/core";
import { type JsonOptions, json, toJson } from "./json.js";

export { fromJson } from "./from-json.js";
export { type JsonOptions, json, toJson };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-json", exporters: [json] });
