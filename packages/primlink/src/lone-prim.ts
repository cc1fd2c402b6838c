import { type Engine, modulesOf, prim } from "@primlink/core";

const MILLISECONDS_BEFORE_NOTE = 2000;
const NOTE =
  "running on one thread: workers cannot make this metric again. To use every core, compose it of named metrics, or define it with defineMetric and give its module";

/** Prim itself. With a metric that names no module, a long run says once what would put it on every core. */
export const lonePrim: Engine = {
  ...prim,
  heeds: prim.heeds,
  cost(problem) {
    const { source } = problem;
    const isLone = source && !(source.metric.recipe && modulesOf(source.metric.recipe));
    // Core's own would win a tie.
    return (prim.cost(problem) as number) * (isLone ? 1 - 2 ** -40 : 1);
  },
  run(problem, context) {
    const cores = globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ?? 1;
    let due =
      Math.min(cores, context.threads ?? cores) > 1 ? Date.now() + MILLISECONDS_BEFORE_NOTE : Infinity;
    const checkpoint = (fraction: number) => {
      const pause = context.checkpoint(fraction);
      if (!pause || Date.now() < due) return pause;
      due = Infinity;
      return pause.then(() => context.checkpoint(fraction, NOTE));
    };
    return prim.run(problem, { ...context, checkpoint });
  },
};
