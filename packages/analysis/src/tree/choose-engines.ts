import type { Engine, RunOptions } from "@primlink/core";
import { blaming } from "../plugins/blame.js";
import type { Catalog } from "../plugins/catalog.js";
import { configure } from "../plugins/options.js";
import type { Part } from "../plugins/part.js";
import type { Request } from "../request.js";

/** The engines that a run may use, and the plugins' parts that made them. */
export interface ChosenEngines {
  readonly run: Pick<RunOptions, "engine" | "engines" | "threads">;
  readonly parts: readonly Part<"engines">[];
}

/** The engine that the request names, or else all of them. The caller's own come first, and so win a tie. */
export async function chooseEngines(
  { engine, engines: own = [], threads, options }: Request,
  catalog: Catalog,
): Promise<ChosenEngines> {
  const isPlugins = typeof engine === "string" && !own.some(({ name }) => name === engine);
  const parts = isPlugins ? [await catalog.named("engines", engine)] : await catalog.all("engines");
  const engines = parts.map((part): Engine => {
    const made = configure(part, options);
    return { ...made, cost: (problem) => blaming(part, () => made.cost(problem)) };
  });
  return { run: { engine, engines: [...own, ...engines], threads }, parts };
}
