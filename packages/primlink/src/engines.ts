import type { Engine } from "@primlink/core";
import { kdtree } from "@primlink/engine-kdtree";
import { byParts } from "@primlink/engine-minimum";
import { parallel } from "@primlink/engine-parallel";
import { sweep } from "@primlink/engine-sweep";
import { lonePrim } from "./lone-prim.js";

/** The caller's engines and the bundled ones. The caller's come first, so that they win a tie in cost and a clash of names. */
export function withBundled(engines: readonly Engine[] = []): Engine[] {
  return [...engines, kdtree(), sweep(), parallel(), byParts(), lonePrim];
}
