import { defineEngine, type Problem, prim, type RunContext, type SpanningTree } from "@primlink/core";
import { Crew, hasThreads, refuseInWorker } from "./crew.js";
import { planJobs, spanJob } from "./jobs.js";
import { Ledger } from "./ledger.js";
import { claim, createQueue } from "./queue.js";

/** Shares Prim's algorithm among threads, for a metric that names its `module`. The tree is the very same. */
export const parallel = defineEngine({
  name: "parallel",
  description: "Measures every pair on all cores, for a metric that comes from a module",
  create: () => ({ cost, run }),
});

function cost(problem: Problem): number | undefined {
  const { dissimilarity, source } = problem;
  const isShareable = source?.metric.recipe?.module !== undefined && dissimilarity.geometry?.kind !== "graph";
  // It does the work of prim. The discount puts it ahead of prim, and leaves it behind a better algorithm.
  return isShareable && hasThreads() ? 0.9 * (prim.cost(problem) as number) : undefined;
}

/**
 * Each thread claims jobs from one queue. Whatever a worker cannot finish falls to the calling thread, so a
 * worker's failure costs only time, and a metric's error is thrown here, as it is and with the caller's labels.
 */
async function run(problem: Problem, context: RunContext): Promise<SpanningTree> {
  refuseInWorker();
  const { dissimilarity, split } = problem;
  const jobs = planJobs(dissimilarity.size, split);
  const queue = createQueue(jobs.length);
  const ledger = new Ledger(dissimilarity.size, jobs);
  const crew = new Crew(problem, queue, context.threads, (job, forest) => ledger.add(job, forest));

  const report = (pairsUnderWay: number) => {
    const fraction = ledger.fraction(pairsUnderWay);
    crew.startIfWorthwhile(fraction);
    return context.checkpoint(fraction, crew.takeNote());
  };
  const work = async (job: number) => {
    const checkpoint = (share: number) => report(share * jobs[job].pairs);
    ledger.add(job, await spanJob(dissimilarity, jobs[job], { ...context, checkpoint }));
  };

  try {
    while (ledger.firstOpen < jobs.length) {
      const job = crew.givenUp.shift() ?? claim(queue) ?? (crew.isWorking ? undefined : ledger.firstOpen);
      if (job === undefined) {
        await report(0);
        await new Promise((resolve) => setTimeout(resolve, 2));
        continue;
      }
      try {
        await work(job);
      } catch (error) {
        // An earlier job may hold a fault too. Finding it makes the error the same on any number of threads.
        await crew.dismiss();
        while (ledger.firstOpen < job) await work(ledger.firstOpen);
        throw error;
      }
    }
  } finally {
    await crew.dismiss();
  }
  return ledger.toTree(context);
}
