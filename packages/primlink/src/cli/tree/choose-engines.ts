import type { Engine } from "@primlink/core";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import type { ClusteringFlags } from "../arguments/flags.js";
import { configure } from "../arguments/settings.js";
import { blaming } from "../terminal/blame.js";

/** The engines that a run may use, and the plugins' parts that made them. */
export interface ChosenEngines {
  readonly engines: readonly Engine[];
  readonly parts: readonly Part<"engines">[];
}

/** The engine that --engine names, or else all of them. */
export async function chooseEngines(
  { engine: name, settings }: ClusteringFlags,
  catalog: Catalog,
): Promise<ChosenEngines> {
  const parts = name === undefined ? await catalog.all("engines") : [await catalog.named("engines", name)];
  const engines = parts.map((part): Engine => {
    const engine = configure(part, settings);
    return { ...engine, cost: (problem) => blaming(part, () => engine.cost(problem)) };
  });
  return { engines, parts };
}
