import { definePlugin } from "@primlink/core";
import { manhattan } from "./manhattan.js";
import { chebyshev } from "./chebyshev.js";

export { manhattan, chebyshev };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-minkowski", metrics: [manhattan, chebyshev] });
