import { defineEngine, definePlugin, type Plugin, prim } from "@primlink/core";
import { lonePrim } from "../lone-prim.js";
import { summary } from "../summary/summary.js";
import type { Kind } from "./part.js";

const core = definePlugin({
  name: "@primlink/core",
  engines: [
    defineEngine({
      name: prim.name,
      description: "Prim's algorithm on one thread, for any metric, matrix or edge list",
      create: () => lonePrim,
    }),
  ],
});

const own = definePlugin({ name: "primlink", exporters: [summary] });

/** The plugins that come with primlink. A search imports them in this order, so the cheap ones come first. */
export const BUNDLED: Record<Kind, readonly (() => Promise<{ default: Plugin }>)[]> = {
  readers: [
    () => import("@primlink/read-npz"),
    () => import("@primlink/read-xlsx"),
    () => import("@primlink/read-parquet"),
    () => import("@primlink/read-arrow"),
  ],
  metrics: [
    () => import("@primlink/metric-euclidean"),
    () => import("@primlink/metric-cosine"),
    () => import("@primlink/metric-hamming"),
    () => import("@primlink/metric-haversine"),
    () => import("@primlink/metric-minkowski"),
    () => import("@primlink/metric-jaccard"),
    () => import("@primlink/metric-category"),
    () => import("@primlink/metric-days"),
    () => import("@primlink/metric-levenshtein"),
    () => import("@primlink/compose"),
    () => import("@primlink/metric-ml-distance"),
  ],
  engines: [
    async () => ({ default: core }),
    () => import("@primlink/engine-kdtree"),
    () => import("@primlink/engine-sweep"),
    () => import("@primlink/engine-parallel"),
    () => import("@primlink/engine-minimum"),
  ],
  cuts: [() => import("@primlink/cut-hdbscan"), () => import("@primlink/cut-genie")],
  exporters: [
    async () => ({ default: own }),
    () => import("@primlink/export-csv"),
    () => import("@primlink/export-newick"),
    () => import("@primlink/export-json"),
    () => import("@primlink/export-svg"),
    () => import("@primlink/export-graphml"),
    () => import("@primlink/grow"),
    () => import("@primlink/export-html"),
  ],
};
