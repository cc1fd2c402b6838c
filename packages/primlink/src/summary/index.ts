import { definePlugin } from "@primlink/core";
import { summary } from "./summary.js";

/** The one format that the command line adds to those of the exporter packages. */
export default definePlugin({ name: "primlink", exporters: [summary] });
