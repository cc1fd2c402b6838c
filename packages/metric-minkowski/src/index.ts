import { definePlugin } from "@primlink/core";
import { chebyshev } from "./chebyshev.js";
import { manhattan } from "./manhattan.js";

export { chebyshev, manhattan };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-minkowski", metrics: [manhattan, chebyshev] });
