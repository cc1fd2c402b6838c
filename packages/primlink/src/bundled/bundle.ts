import type { Bundle } from "@primlink/analysis";
import manifest from "../../package.json" with { type: "json" };
import { OTHER_NAMES } from "./other-names.js";

/**
 * The plugins that come with primlink. A search imports them in this order, so the cheap ones come first. Those that
 * the synchronous calls need too are listed in the files beside this one.
 */
export const BUNDLE: Bundle = {
  version: manifest.version,
  otherNames: OTHER_NAMES,
  readers: [() => import("./readers.js")],
  metrics: [
    () => import("./usual-metrics.js"),
    () => import("./metrics.js"),
    () => import("./rare-metrics.js"),
  ],
  engines: [() => import("./engines.js")],
  cuts: [
    () => import("@primlink/cut-hdbscan"),
    () => import("@primlink/cut-genie"),
    () => import("@primlink/cut-dbscan"),
  ],
  exporters: [
    () => import("../summary/summary.js"),
    () => import("@primlink/export-csv"),
    () => import("@primlink/export-rows"),
    () => import("@primlink/export-newick"),
    () => import("@primlink/export-json"),
    () => import("@primlink/export-svg"),
    () => import("@primlink/export-graphml"),
    () => import("@primlink/grow"),
    () => import("@primlink/export-html"),
    () => import("@primlink/export-levels"),
  ],
};
