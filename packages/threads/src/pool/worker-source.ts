import { CALLS_SOURCE } from "../job.js";

/** What a worker's latch can say. It is ended by force only from FREE, so never in the middle of a kernel. */
export const FREE = 0;
export const DOOMED = 2;
const IN_KERNEL = 1;

/** A worker stays with one task for this long before it turns to the next. */
const MILLISECONDS_PER_TURN = 10;

/** What the pool tells a worker. */
export type Order =
  | { readonly latch: Int32Array }
  | { readonly task: number; readonly script: string | undefined; readonly brief: unknown }
  | { readonly task: number; readonly message: unknown }
  | { readonly task: number; readonly isOver: true }
  | { readonly isRetired: true }
  | { readonly hasGarbage: true };

/** What a worker says of a task: something from its script, why it gave up, or that it has let the task go. */
export interface Report {
  readonly task: number;
  readonly message?: unknown;
  readonly failure?: string;
  readonly isOver?: true;
}

/**
 * The source of a worker. It is text, so that no bundler has to find a worker file or can rewrite this one.
 * It expects a `port` to post to, and the functions `listen` and `exit`.
 */
export const WORKER_SOURCE = `
const tasks = new Map();
let latch;

const later = globalThis.setImmediate ?? ((resume) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (port1.close(), resume());
  port2.postMessage(0);
});

function unlessDoomed(work) {
  if (Atomics.compareExchange(latch, 0, ${FREE}, ${IN_KERNEL}) !== ${FREE}) return false;
  try {
    return work();
  } finally {
    Atomics.store(latch, 0, ${FREE});
  }
}

function open(task) {
  let due = 0;
  const begin = () => void (due = Date.now() + ${MILLISECONDS_PER_TURN});
  const desk = {
    isOver: false,
    post: (message) => port.postMessage({ task, message }),
    turn: () => (Date.now() < due ? undefined : new Promise((resume) => later(resume)).then(begin)),
  };
  const attempt = async (work) => {
    try {
      begin();
      await work();
    } catch (error) {
      port.postMessage({ task, failure: String(error?.message ?? error) });
    }
  };
  tasks.set(task, { desk, attempt });
}

${CALLS_SOURCE}

listen((order) => {
  if (order.latch) return void (latch = order.latch);
  if (order.isRetired) return exit();
  if (order.hasGarbage) return globalThis.Bun?.gc(true);
  const { task, script, brief, message } = order;
  if (brief) open(task);
  const { desk = {}, attempt } = tasks.get(task) ?? {};
  if (order.isOver) {
    desk.isOver = true;
    tasks.delete(task);
    port.postMessage({ task, isOver: true });
  } else if (script) attempt(async () => (await import(script)).default(brief, desk));
  else attempt(() => (brief ? setUpKernels(brief, desk) : makeCalls(message, desk)));
});`;
