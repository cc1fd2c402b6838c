import { definePlugin } from "@primlink/core";
import { parquet } from "./parquet.js";

export { parquet };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/read-parquet", readers: [parquet] });
