import type { Plugin } from "@primlink/core";
import ml from "@primlink/metric-ml-distance";

/** These take as long to load as all the others. */
export default [ml] as readonly Plugin[];
