import { defineEngine, definePlugin, type Plugin, prim } from "@primlink/core";
import type { Kind } from "./part.js";

const core = definePlugin({
  name: "@primlink/core",
  engines: [
    defineEngine({
      name: prim.name,
      description: "Prim's algorithm on one thread, for any metric, matrix or edge list",
      create: () => prim,
    }),
  ],
});

/** The plugins that come with primlink. A search imports them in this order, so the cheap ones come first. */
export const BUNDLED: Record<Kind, readonly (() => Promise<{ default: Plugin }>)[]> = {
  metrics: [
    () => import("@primlink/metric-euclidean"),
    () => import("@primlink/metric-cosine"),
    () => import("@primlink/metric-hamming"),
    () => import("@primlink/metric-haversine"),
    () => import("@primlink/metric-ml-distance"),
  ],
  engines: [async () => ({ default: core }), () => import("@primlink/engine-kdtree")],
  exporters: [
    () => import("../summary/index.js"),
    () => import("@primlink/export-csv"),
    () => import("@primlink/export-newick"),
    () => import("@primlink/export-json"),
    () => import("@primlink/export-svg"),
  ],
};
