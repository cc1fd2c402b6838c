import { definePlugin } from "@primlink/core";
import { sweep } from "./sweep.js";

export { sweep };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-sweep", engines: [sweep] });
