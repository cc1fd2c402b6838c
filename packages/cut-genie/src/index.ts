import { definePlugin } from "@primlink/core";
import { genie } from "./genie.js";

export { genie };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/cut-genie", cuts: [genie] });
