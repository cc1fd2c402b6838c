import type { Desk } from "@primlink/threads";
import { unpackMetric } from "@primlink/threads/remake";
import type { Brief, Outcome } from "./jobs/crew.js";
import { jobDoer } from "./jobs/jobs.js";
import { awaitRound, claim, readRound } from "./jobs/queue.js";

/** Other tasks may share the worker, and get their turns this often. */
const MILLISECONDS_TO_BLOCK = 5;

/** What a worker of the pool does for one run: it makes the metric again, and claims jobs round after round. */
export default async function serve({ board, ...parcel }: Brief, desk: Desk<Outcome>): Promise<void> {
  const doJob = jobDoer(await unpackMetric(parcel), board);
  const pause = () => {
    if (desk.isOver) throw new Error("The run is over.");
    return desk.turn();
  };
  for (; !desk.isOver; await desk.turn()) {
    const job = claim(board);
    if (job === undefined) {
      awaitRound(board, MILLISECONDS_TO_BLOCK);
      continue;
    }
    const { task, first, jobs } = readRound(board);
    // The calling thread repeats a job that fails, and so meets the error itself.
    desk.post({ job, found: await doJob(task, job - first, jobs, pause).catch(() => undefined) });
  }
}
