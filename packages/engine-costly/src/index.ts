import { definePlugin } from "@primlink/core";
import { byBounds } from "./by-bounds.js";

export { byBounds };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-costly", engines: [byBounds] });
