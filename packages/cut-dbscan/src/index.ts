import { definePlugin } from "@primlink/core";
import { dbscan } from "./dbscan.js";

export { dbscan };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/cut-dbscan", cuts: [dbscan] });
