import { definePlugin } from "@primlink/core";
import { parallel } from "./parallel.js";

export { parallel };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-parallel", engines: [parallel] });
