// All the runs on a thread take turns, so the event loop waits no longer for twenty than for one.

export const MILLISECONDS_PER_TURN = 25;

let queue: Promise<unknown> = Promise.resolve();
let runs = 0;
let due = 0;

/** Waits for the event loop to turn, once for each run that was waiting already and once more. */
export function nextTurn(): Promise<unknown> {
  queue = queue.then(nextTask).then(() => (due = Date.now() + MILLISECONDS_PER_TURN));
  return queue;
}

/** Does a run, at once unless others have used up the present turn. */
export async function inTurn<Result>(run: () => Promise<Result>): Promise<Result> {
  if (runs++ === 0) due = Date.now() + MILLISECONDS_PER_TURN;
  if (Date.now() > due) await nextTurn();
  return run().finally(() => runs--);
}

/** Lets timers and input run. A timer is the last resort, since it waits a millisecond or more. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // Servers have this, and there a first message would cost some 15 ms.
    const { setImmediate: later } = globalThis as { setImmediate?: (resume: () => void) => unknown };
    if (later) return later(resolve);
    if (!globalThis.MessageChannel) return setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
