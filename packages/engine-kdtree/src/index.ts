import { definePlugin } from "@primlink/core";
import { kdtree } from "./kdtree.js";

export { kdtree };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-kdtree", engines: [kdtree] });
