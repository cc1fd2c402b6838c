/** The little of Node's worker that is used here. Bun and Deno have it too. */
interface NodeWorker {
  on(event: "message" | "error" | "exit", listener: (value: never) => void): void;
  postMessage(message: unknown): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

interface NodeModules {
  "node:os": { availableParallelism(): number };
  "node:worker_threads": {
    Worker: new (source: string, options: object) => NodeWorker;
    workerData?: { isPrimlinkWorker?: boolean };
  };
  "node:module": { createRequire(from: string): { resolve(specifier: string): string } };
  "node:url": { pathToFileURL(path: string): URL };
  "node:process": { argv: readonly string[] };
}

interface NodeProcess {
  readonly execArgv?: readonly string[];
  readonly env?: Readonly<Record<string, string | undefined>>;
  getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

const nodeProcess = () => (globalThis as { process?: NodeProcess }).process;

/** Asks for a module at run time, where an import would trouble bundlers. Undefined in browsers. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return nodeProcess()?.getBuiltinModule?.(name);
}

/** How many threads this machine runs at once. */
export function countCores(): number {
  return nodeModule("node:os")?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** Whether the process has flags, which may name preloads and loaders that a worker would load again. */
export function hasFlags(): boolean {
  return Boolean(nodeProcess()?.execArgv?.length || nodeProcess()?.env?.NODE_OPTIONS);
}

/** Bun crashes in WebAssembly once a worker has ended, whether by itself or by force. */
export function canEndWorkers(): boolean {
  return !("Bun" in globalThis);
}

/** The first line of whatever was thrown, without its full stop. */
export function reasonOf(error: unknown): string {
  const [line] = String((error as Error | undefined)?.message ?? error).split("\n");
  return line.replace(/[.\s]+$/, "");
}
