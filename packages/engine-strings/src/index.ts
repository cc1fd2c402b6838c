import { definePlugin } from "@primlink/core";
import { strings } from "./strings.js";

export { strings };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-strings", engines: [strings] });
