import { type Items, importRecipe } from "@primlink/core";
import type { Desk } from "@primlink/threads";
import { Plan } from "@primlink/threads/blocks";
import type { Brief, Outcome } from "./brief.js";
import { claim } from "./queue.js";
import { doJob } from "./work.js";

/** What a worker of the pool does for one run: it makes the metric again, and claims jobs until none is left. */
export default async function serve(brief: Brief, desk: Desk<Outcome>): Promise<void> {
  const { recipe, items, learnt, shape, goal, queue, probes } = brief;
  const metric = await importRecipe(recipe);
  if (desk.isOver) return;
  const dissimilarity = metric.bind(items as Items<never>, String, learnt);
  if (!probes.every(({ i, j, distance }) => Object.is(dissimilarity.distance(i, j), distance))) {
    throw new Error(
      `the ${metric.name} metric gives other distances when made again from its module and options`,
    );
  }

  const plan = new Plan(shape);
  const checkpoint = () => {
    if (desk.isOver) throw new Error("The run is over.");
    return desk.turn();
  };
  const context = { threads: 1, signal: undefined, describe: String, checkpoint };
  for (let job = claim(queue); job !== undefined && !desk.isOver; job = claim(queue)) {
    // The calling thread repeats a job that fails, and so meets the error itself.
    desk.post({ job, found: await doJob(dissimilarity, plan, job, goal, context).catch(() => undefined) });
  }
  desk.post(null);
}
