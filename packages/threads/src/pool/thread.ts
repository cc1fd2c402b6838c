import { nodeModule, reasonOf } from "./host.js";
import { type Order, type Report, WORKER_SOURCE } from "./worker-source.js";

/** A worker thread, in Node or in a browser. */
export interface Thread {
  post(order: Order): void;
  /** Whether the thread keeps the process from exiting. */
  holdProcess(isHeld: boolean): void;
  /** Ends the thread wherever it is. */
  kill(): void;
}

export interface Listener {
  onReport(report: Report): void;
  /** Called once, and never before `startThread` has returned. */
  onExit(reason: string): void;
}

const NODE_SOURCE = `
const port = process.getBuiltinModule("node:worker_threads").parentPort;
const listen = (listener) => port.on("message", listener);
const exit = () => process.exit();${WORKER_SOURCE}`;

const BROWSER_SOURCE = `
const port = self;
const listen = (listener) => (onmessage = ({ data }) => listener(data));
const exit = () => postMessage(null);${WORKER_SOURCE}`;

const REFUSED_BY_BROWSER = "a worker could not start: a content security policy must allow worker-src blob:";

/** Starts a worker, or throws the reason why not. A bare one gets neither Node's flags nor its environment. */
export function startThread(isBare: boolean, listener: Listener): Thread {
  const threads = nodeModule("node:worker_threads");
  try {
    return threads ? startInNode(threads, isBare, listener) : startInBrowser(listener);
  } catch (cause) {
    if (!threads) throw new Error(REFUSED_BY_BROWSER, { cause });
    const isForbidden = (cause as { code?: string }).code === "ERR_ACCESS_DENIED";
    const reason = isForbidden ? "start Node with --allow-worker" : reasonOf(cause);
    throw new Error(`a worker could not start: ${reason}`, { cause });
  }
}

function startInNode(
  { Worker }: NonNullable<ReturnType<typeof nodeModule<"node:worker_threads">>>,
  isBare: boolean,
  { onReport, onExit }: Listener,
): Thread {
  const worker = new Worker(NODE_SOURCE, {
    eval: true,
    workerData: { isPrimlinkWorker: true },
    // By default each worker reserves several times this for its code, and `ulimit -v` counts that.
    resourceLimits: { codeRangeSizeMb: 64 },
    ...(isBare && { execArgv: [], env: {} }),
  });
  let fault: string | undefined;
  worker.on("message", onReport);
  worker.on("error", (error: unknown) => {
    fault = reasonOf(error);
  });
  worker.on("exit", (code: number) => onExit(fault ?? `a worker exited with code ${code}`));
  return {
    post: (order) => worker.postMessage(order),
    holdProcess: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
    kill: () => void worker.terminate(),
  };
}

function startInBrowser({ onReport, onExit }: Listener): Thread {
  const url = URL.createObjectURL(new Blob([BROWSER_SOURCE], { type: "text/javascript" }));
  const worker = new Worker(url);
  const end = (reason: string) => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
    URL.revokeObjectURL(url);
    onExit(reason);
  };
  worker.onmessage = ({ data }) => (data ? onReport(data) : end("a worker was retired"));
  worker.onerror = (event) => {
    event.preventDefault();
    end(event.message || REFUSED_BY_BROWSER);
  };
  return {
    post: (order) => worker.postMessage(order),
    holdProcess() {},
    kill: () => end("a worker was stuck"),
  };
}
