import { defineEngine, definePlugin, type Engine, type Plugin, prim } from "@primlink/core";
import byBounds from "@primlink/engine-costly";
import kdtree from "@primlink/engine-kdtree";
import byParts from "@primlink/engine-minimum";
import parallel from "@primlink/engine-parallel";
import sparse from "@primlink/engine-sparse";
import strings from "@primlink/engine-strings";
import sweep from "@primlink/engine-sweep";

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

const ENGINES: readonly Plugin[] = [core, kdtree, sweep, parallel, byParts, strings, sparse, byBounds];
export default ENGINES;

/** The caller's engines and the bundled ones. The caller's come first, so that they win a tie in cost and a clash of names. */
export function withBundled(own: readonly Engine[] = []): Engine[] {
  return [...own, ...ENGINES.flatMap(({ engines = [] }) => engines.map((create) => create()))];
}
