import { isPrimlinkError, type Progress } from "@primlink/core";
import type { Part } from "../../plugins/part.js";
import { blame } from "./blame.js";
import { interruptible } from "./interrupt.js";
import { ProgressDisplay } from "./progress.js";

/** What the work is called, and whose code it may run. */
export interface Watch {
  readonly verb: string;
  readonly quiet: boolean | undefined;
  readonly metrics?: readonly Part[];
  readonly engines?: readonly Part[];
}

/** Runs long work with a progress bar, lets Ctrl-C cancel it, and names any plugin that fails in it. */
export function watch<Result>(
  { verb, quiet, metrics = [], engines = [] }: Watch,
  work: (options: { signal: AbortSignal; onProgress: (progress: Progress) => void }) => Promise<Result>,
): Promise<Result> {
  const display = new ProgressDisplay(quiet);
  let running: Part | undefined;
  const onProgress = ({ engine, fraction, note }: Progress) => {
    running = engines.find(({ definition }) => definition.name === engine);
    display.update(`${verb} (${engine})`, fraction, note);
  };
  return interruptible(async (signal) => {
    try {
      return await withStrayFailures(work({ signal, onProgress }));
    } catch (error) {
      const isUsersChoice = isPrimlinkError(error) && error.code === "UNSUITABLE_ENGINE";
      throw isUsersChoice ? error : blame(error, ...metrics, running);
    } finally {
      display.clear();
    }
  });
}

/** Also rejects if the work throws from a timer, or waits with nothing left to wake it. */
function withStrayFailures<Result>(work: Promise<Result>): Promise<Result> {
  let fail: (error: unknown) => void;
  const giveUp = () => fail(new Error("It is waiting for something that will never come."));
  return new Promise<Result>((resolve, reject) => {
    fail = reject;
    process.on("uncaughtException", fail).on("beforeExit", giveUp);
    work.then(resolve, reject);
  }).finally(() => process.off("uncaughtException", fail).off("beforeExit", giveUp));
}
