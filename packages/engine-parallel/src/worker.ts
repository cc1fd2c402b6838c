import type { Desk } from "@primlink/threads";
import { Plan } from "@primlink/threads/blocks";
import { unpackMetric } from "@primlink/threads/remake";
import type { Brief, Outcome } from "./brief.js";
import { claim } from "./queue.js";
import { doJob } from "./work.js";

/** What a worker of the pool does for one run: it makes the metric again, and claims jobs until none is left. */
export default async function serve(brief: Brief, desk: Desk<Outcome>): Promise<void> {
  const { shape, goal, queue } = brief;
  const dissimilarity = await unpackMetric(brief);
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
