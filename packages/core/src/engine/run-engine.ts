import { type DescribeItem, describeRow, isPrimlinkError } from "../errors.js";
import { createCheckpoint, type Progress } from "./checkpoint.js";
import { chooseEngine } from "./choose-engine.js";
import type { Engine, Problem, RunContext } from "./engine.js";
import { prim } from "./prim.js";
import { inTurn } from "./turns.js";

/** Which engines may run, and how. */
export interface RunOptions {
  /** Engines to choose from besides Prim's. The cheapest that can take the problem runs. */
  readonly engines?: readonly Engine[];
  /** The engine to use, or the name of one of `engines`. */
  readonly engine?: Engine | string;
  /** The most threads to use, the calling one included. One per core by default. */
  readonly threads?: number;
  /** Cancels the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Names an item in error messages. By default: its index from 0, and its label. */
  readonly describe?: DescribeItem;
}

/** Does some work on the chosen engine. If that declines and the caller did not name it, the next cheapest runs. */
export function runEngine<Result>(
  problem: Problem,
  { engines = [], engine: wanted, threads, signal, onProgress, describe = describeRow }: RunOptions,
  work: (engine: Engine, context: RunContext) => Promise<Result>,
): Promise<Result> {
  let fraction = 0;
  const report = (progress: Progress) => {
    fraction = Math.max(fraction, progress.fraction);
    onProgress?.({ ...progress, fraction });
  };
  return inTurn(async () => {
    for (let excuse = {}; ; ) {
      const engine = chooseEngine(problem, engines, wanted);
      if (wanted && wanted !== engine && wanted !== engine.name) {
        excuse = { note: "The engine that was named cannot take minSamples." };
      }
      report({ fraction, engine: engine.name, ...excuse });
      signal?.throwIfAborted();
      const checkpoint = createCheckpoint(engine.name, signal, report);
      try {
        const result = await work(engine, { threads, signal, describe, checkpoint, engines });
        signal?.throwIfAborted();
        return result;
      } catch (error) {
        const declines =
          isPrimlinkError(error) && (error.code === "CANNOT_RUN" || error.code === "TOO_LARGE");
        if (!declines || wanted || engine === prim) throw error;
        excuse = { note: `The ${engine.name} engine declined. ${error.message}` };
        engines = engines.filter((other) => other !== engine);
      }
    }
  });
}
