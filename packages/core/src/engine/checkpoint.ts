import type { RunContext } from "./engine.js";

/** How far a run has come. */
export interface Progress {
  /** The share of the work done. It never falls, and ends at 1. */
  readonly fraction: number;
  readonly engine: string;
  /** Something the user should know, such as "waiting for workers". */
  readonly note?: string;
}

const MILLISECONDS_BETWEEN_PAUSES = 25;
/** The first pauses use a timer, since a first message costs Node some 15 ms, which a short run would feel. */
const TIMED_PAUSES = 4;

/** Makes the `checkpoint` of a `RunContext`, for long work outside `cluster`. */
export function createCheckpoint(
  engine: string,
  signal: AbortSignal | undefined,
  onProgress: ((progress: Progress) => void) | undefined,
): RunContext["checkpoint"] {
  let reached = 0;
  let pauses = 0;
  let due = Date.now() + MILLISECONDS_BETWEEN_PAUSES;
  const pause = async (fraction: number, note: string | undefined) => {
    if (fraction > reached) reached = Math.min(fraction, 1);
    onProgress?.({ fraction: reached, engine, ...(note !== undefined && { note }) });
    await (pauses++ < TIMED_PAUSES ? new Promise((resolve) => setTimeout(resolve)) : nextTask());
    signal?.throwIfAborted();
    due = Date.now() + MILLISECONDS_BETWEEN_PAUSES;
  };
  return (fraction, note) => {
    if (signal?.aborted) throw signal.reason;
    return note !== undefined || Date.now() >= due ? pause(fraction, note) : undefined;
  };
}

/** Lets timers and input run. A message comes back at once, where a timer would wait a millisecond or more. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
