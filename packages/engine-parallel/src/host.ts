// Node's modules are asked for when they are needed, so that a browser bundle has none to resolve.
import { PrimlinkError } from "@primlink/core";

export function hasThreads(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}

/** In a CommonJS bundle, modules do not know where they are. */
export function hasUrls(): boolean {
  return typeof import.meta.url === "string";
}

/** The URL of what workers run. It throws the remedy if a bundler has left that behind. */
export function locateWorker(): string {
  try {
    return resolve("#primlink-worker");
  } catch (cause) {
    const message =
      "workers cannot import a metric out of a bundle, so keep primlink and the metric's module external (esbuild --packages=external)";
    throw new Error(message, { cause });
  }
}

export function isMainScript(module: string): boolean {
  try {
    return resolve(process.argv[1]) === module;
  } catch {
    return false; // There is no script, as under `node --eval`.
  }
}

/** Stops a module that clusters as it is imported from starting workers that import it, without end. */
export function refuseInWorker(): void {
  if (!process.getBuiltinModule("node:worker_threads").workerData?.isPrimlinkWorker) return;
  throw new PrimlinkError(
    "BAD_PLUGIN",
    "the metric's module clusters when imported, so give the metric a file of its own",
  );
}

function resolve(specifier: string): string {
  const path = process
    .getBuiltinModule("node:module")
    .createRequire(import.meta.url)
    .resolve(specifier);
  return process.getBuiltinModule("node:url").pathToFileURL(path).href;
}
