import type { Problem, RunContext } from "@primlink/core";
import type { Fold } from "@primlink/threads/blocks";
import { refuseInWorker } from "@primlink/threads/remake";
import { writeBrief } from "./brief.js";
import { Crew } from "./crew.js";
import { claim, createQueue } from "./queue.js";
import { doJob, type Goal } from "./work.js";

/**
 * Completes a fold. Each thread claims jobs from one queue. Whatever a worker cannot finish falls to the calling
 * thread, so a worker's failure costs only time, and a metric's error is thrown here, as it is and with the
 * caller's labels.
 */
export async function shareJobs(
  problem: Problem,
  goal: Goal,
  fold: Fold<unknown>,
  context: RunContext,
): Promise<void> {
  refuseInWorker();
  const { plan } = fold;
  const queue = createQueue(plan.jobCount);
  const keep = (job: number, found: unknown) => {
    fold.add({ jobs: [job], found });
    if (fold.isDue) fold.fold();
  };
  const crew = new Crew(queue, context.threads, () => writeBrief(problem, plan.shape, goal, queue), keep);

  const report = (pairsUnderWay: number) => {
    const fraction = (fold.pairs + pairsUnderWay) / plan.pairCount;
    crew.startIfWorthwhile(fraction);
    return context.checkpoint(fraction, crew.takeNote());
  };
  const work = async (job: number) => {
    const pairs = plan.pairsOf(job);
    const checkpoint = (share: number) => report(share * pairs);
    keep(job, await doJob(problem.dissimilarity, plan, job, goal, { ...context, checkpoint }));
  };

  try {
    while (!fold.isComplete) {
      const job = crew.givenUp.shift() ?? claim(queue) ?? (crew.isWorking ? undefined : fold.firstOpen);
      if (job === undefined) {
        await new Promise((resolve) => setTimeout(resolve, 2));
        await report(0);
        continue;
      }
      try {
        await work(job);
      } catch (error) {
        // An earlier job may hold a fault too. Finding it makes the error the same on any number of threads.
        crew.dismiss();
        while (fold.firstOpen < job) await work(fold.firstOpen);
        throw error;
      }
    }
  } finally {
    crew.dismiss();
  }
}
