import { definePlugin } from "@primlink/core";
import { arrow } from "./arrow.js";

export { arrow };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/read-arrow", readers: [arrow] });
