import { definePlugin } from "@primlink/core";
import { xlsx } from "./xlsx.js";

export { xlsx };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/read-xlsx", readers: [xlsx] });
