import { definePlugin } from "@primlink/core";
import { sparse } from "./sparse.js";

export { sparse };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-sparse", engines: [sparse] });
