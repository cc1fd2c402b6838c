import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MILLISECONDS_TO_CLEAN_UP = 10_000;

/**
 * Runs work that has something to clean up. Ctrl-C aborts its signal, and the process ends once the work has
 * stopped, or at a second Ctrl-C. Outside such work, Ctrl-C ends the process at once.
 */
export async function interruptible<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const onSignal = (name: NodeJS.Signals) => {
    if (received) return finish();
    received = name;
    controller.abort();
    setTimeout(finish, MILLISECONDS_TO_CLEAN_UP);
  };
  const finish = () => {
    for (const name of SIGNALS) process.off(name, onSignal);
    if (received) dieOf(received);
  };
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    return await work(controller.signal);
  } finally {
    if (!received) await hearSignals();
    finish();
  }
}

/** Handles any signal that came while the thread was busy. A whole turn of the event loop lies between two immediates. */
export async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** A shell stops a loop only if the command died of the signal, so it is raised again. */
function dieOf(name: NodeJS.Signals): never {
  process.kill(process.pid, name);
  // The first process in a container outlives its own signals.
  process.exit(128 + constants.signals[name]);
}
