import { modulesOf, PrimlinkError, type Problem } from "@primlink/core";
import { nodeModule } from "../pool/host.js";

/** Whether there are workers that can import a module, and the problem's metric names its own. */
export function canRemake({ source }: Problem): boolean {
  const recipe = source?.metric.recipe;
  if (!recipe || !nodeModule("node:worker_threads")) return false;
  // In a CommonJS bundle no module knows where it is. The run tries all the same, to say why it has no workers.
  return modulesOf(recipe) !== undefined || typeof import.meta.url !== "string";
}

/** The URL of what workers run: "#primlink-worker" in the package of a module. It throws if a bundler left that behind. */
export function locateWorker(module: string): string {
  try {
    return resolve("#primlink-worker", module);
  } catch (cause) {
    const message =
      "workers cannot import a metric out of a bundle, so keep primlink and the metric's module external (esbuild --packages=external)";
    throw new Error(message, { cause });
  }
}

export function isMainScript(module: string): boolean {
  try {
    return resolve(nodeModule("node:process")?.argv[1] as string, import.meta.url) === module;
  } catch {
    return false; // There is no script, as under `node --eval`.
  }
}

/** Stops a module that clusters as it is imported from starting workers that import it, without end. */
export function refuseInWorker(): void {
  if (!nodeModule("node:worker_threads")?.workerData?.isPrimlinkWorker) return;
  throw new PrimlinkError(
    "BAD_PLUGIN",
    "the metric's module clusters when imported, so give the metric a file of its own",
  );
}

function resolve(specifier: string, from: string): string {
  const path = nodeModule("node:module")?.createRequire(from).resolve(specifier) as string;
  return nodeModule("node:url")?.pathToFileURL(path).href as string;
}
