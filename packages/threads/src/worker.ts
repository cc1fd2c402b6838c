import { WORKER_SOURCE } from "./job.js";

/** A worker thread, in Node or in a browser. */
export interface Thread {
  post(message: unknown): void;
  stop(): Promise<unknown>;
}

/** A worker says null when it runs out of calls, or gives the text of an error. */
type Listener = (fault: string | null) => void;

interface NodeModules {
  "node:os": { availableParallelism(): number };
  "node:worker_threads": {
    Worker: new (
      source: string,
      options: object,
    ) => {
      on(event: "message" | "error", listener: Listener): void;
      postMessage(message: unknown): void;
      terminate(): Promise<number>;
    };
  };
}

/** Asks for a module at run time, where an import would trouble bundlers. Undefined in browsers. */
function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: Name): NodeModules[Name] } };
  return process?.getBuiltinModule?.(name);
}

export function countCores(): number {
  return nodeModule("node:os")?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** Starts a worker, if that is allowed here. One that fails to start claims no work, so nothing waits for it. */
export function startThread(listener: Listener): Thread | undefined {
  try {
    return startInNode(listener) ?? startInBrowser(listener);
  } catch {
    return undefined;
  }
}

function startInNode(listener: Listener): Thread | undefined {
  const threads = nodeModule("node:worker_threads");
  if (!threads) return undefined;
  const source = `const port = process.getBuiltinModule("node:worker_threads").parentPort;${WORKER_SOURCE}`;
  // The caller's flags and NODE_OPTIONS would load its preloads and loaders into each worker.
  const worker = new threads.Worker(source, { eval: true, execArgv: [], env: {} });
  worker.on("message", listener);
  worker.on("error", () => listener(null));
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
}

function startInBrowser(listener: Listener): Thread {
  const url = URL.createObjectURL(
    new Blob(["const port = self;", WORKER_SOURCE], { type: "text/javascript" }),
  );
  const worker = new Worker(url);
  worker.onmessage = ({ data }) => listener(data);
  worker.onerror = (event) => event.preventDefault();
  return {
    post: (message) => worker.postMessage(message),
    async stop() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}
