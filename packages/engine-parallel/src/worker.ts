import { parentPort, workerData } from "node:worker_threads";
import type { Items, Plugin } from "@primlink/core";
import type { Brief } from "./brief.js";
import type { Outcome } from "./crew.js";
import { planJobs, spanJob } from "./jobs.js";
import { claim } from "./queue.js";

const { recipe, items, split, queue, probes }: Brief = workerData.primlinkBrief;

const exported = await import(recipe.module);
const candidates: Plugin["metrics"] = [...(exported.default?.metrics ?? []), ...Object.values(exported)];
const factory = candidates.find((candidate) => candidate?.definition?.name === recipe.name);
if (!factory) throw new Error(`${recipe.module} does not export the ${recipe.name} metric`);

const dissimilarity = factory(recipe.options as never).bind(items as Items<never>, String);
if (!probes.every(({ i, j, distance }) => Object.is(dissimilarity.distance(i, j), distance))) {
  throw new Error(
    `the ${recipe.name} metric gives other distances when made again from its module and options`,
  );
}

const jobs = planJobs(dissimilarity.size, split);
const context = { threads: 1, signal: undefined, describe: String, checkpoint: () => undefined };
for (let job = claim(queue); job !== undefined; job = claim(queue)) {
  // The calling thread repeats a job that fails, and so meets the error itself.
  const forest = await spanJob(dissimilarity, jobs[job], context).catch(() => undefined);
  parentPort?.postMessage({ job, forest } satisfies Outcome);
}
// The metric's module may have left a timer or a socket that would keep the thread alive.
process.exit();
