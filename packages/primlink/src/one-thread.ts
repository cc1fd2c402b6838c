import { type MetricLike, modulesOf, type Progress, prim, type RunOptions } from "@primlink/core";

const MILLISECONDS_BEFORE_NOTE = 2000;
const NOTE =
  "running on one thread: workers cannot make this metric again. To use every core, compose it of named metrics, or define it with defineMetric and give its module";

/** A run's `onProgress`. With a metric that names no module, a long run says once what would put it on every core. */
export function notingOneThread(
  metric: MetricLike<never> | undefined,
  { engine, threads, onProgress }: RunOptions,
): RunOptions["onProgress"] {
  const recipe = typeof metric === "object" ? metric?.recipe : undefined;
  if (!onProgress || !metric || engine || (recipe && modulesOf(recipe))) return onProgress;
  const cores = globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ?? 1;
  let due = Math.min(cores, threads ?? cores) > 1 ? Date.now() + MILLISECONDS_BEFORE_NOTE : Infinity;
  return (progress: Progress) => {
    onProgress(progress);
    if (progress.engine !== prim.name || progress.fraction === 1 || Date.now() < due) return;
    due = Infinity;
    onProgress({ ...progress, note: NOTE });
  };
}
