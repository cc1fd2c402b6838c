import { definePlugin } from "@primlink/core";
import { rows } from "./rows.js";

export { rows };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-rows", exporters: [rows] });
