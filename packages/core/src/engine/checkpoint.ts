import type { RunContext } from "./engine.js";
import { MILLISECONDS_PER_TURN, nextTurn } from "./turns.js";

/** How far a run has come. */
export interface Progress {
  /** The share of the work done. It never falls, and ends at 1. */
  readonly fraction: number;
  readonly engine: string;
  /** Something the user should know, such as "waiting for workers". */
  readonly note?: string;
  /** For a costly metric, how many pairs it has measured so far. */
  readonly calls?: number;
}

/** Makes the `checkpoint` of a `RunContext`, for long work outside `cluster`. */
export function createCheckpoint(
  engine: string,
  signal: AbortSignal | undefined,
  onProgress: ((progress: Progress) => void) | undefined,
): RunContext["checkpoint"] {
  let reached = 0;
  let due = Date.now() + MILLISECONDS_PER_TURN;
  const pause = async (fraction: number, note: string | undefined, calls: number | undefined) => {
    if (fraction > reached) reached = Math.min(fraction, 1);
    onProgress?.({ fraction: reached, engine, ...(note !== undefined && { note }), ...(calls && { calls }) });
    await nextTurn();
    signal?.throwIfAborted();
    due = Date.now() + MILLISECONDS_PER_TURN;
  };
  return (fraction, note, calls) => {
    if (signal?.aborted) throw signal.reason;
    return note !== undefined || Date.now() >= due ? pause(fraction, note, calls) : undefined;
  };
}
