import type { Problem } from "@primlink/core";
import { countWorkers, enlist, type Hold } from "@primlink/threads";
import { canRemake, locateWorker, type Parcel, packMetric, refuseInWorker } from "@primlink/threads/remake";
import type { Board } from "../board.js";
import { type DoJob, type Found, jobDoer, type Task } from "./jobs.js";
import { claim, openRound } from "./queue.js";

/** All that a worker is told. */
export interface Brief extends Parcel {
  readonly board: Board;
}

/** What a worker posts for each job that it claimed, with nothing found if the metric failed. */
export interface Outcome {
  readonly job: number;
  readonly found?: Found;
}

/** Reports the share of a round that is done, and why workers are missing. */
type Report = (share: number, note?: string) => Promise<void> | undefined;

/** A run that ends sooner than this would be over before a worker had started. */
const MILLISECONDS_ALONE = 40;
const MILLISECONDS_BETWEEN_REPORTS = 20;

/** Does rounds of jobs, on the calling thread and on any workers. The clock decides who does a job, and no more. */
export class Crew {
  /** Pairs that have been measured, on which a worker's copy of the metric is tried. */
  readonly probes: [number, number][] = [];
  readonly #doJob: DoJob;
  readonly #due = Date.now() + MILLISECONDS_ALONE;
  #wanted: number;
  #hold: Hold | undefined;
  #note: string | undefined;
  #onFound: (job: number, found: Found) => void = () => {};
  #wake = () => {};

  constructor(
    private readonly problem: Problem,
    private readonly board: Board,
    threads: number | undefined,
  ) {
    this.#doJob = jobDoer(problem.dissimilarity, board);
    const canWait = problem.dissimilarity.costly?.parts.some((part) => part.request);
    this.#wanted = canRemake(problem) && !canWait ? countWorkers(threads) : 0;
    if (this.#wanted > 0) refuseInWorker();
  }

  /** What each job finds. Whatever a worker cannot finish is done here, so an error is the same on any number of threads. */
  async run(task: Task, jobs: number, report: Report): Promise<Found[]> {
    const first = openRound(this.board, task, jobs);
    const results: (Found | undefined)[] = Array.from({ length: jobs });
    let done = 0;
    this.#onFound = (job, found) => {
      if (job < first || results[job - first]) return;
      results[job - first] = found;
      done++;
    };
    const pause = (share: number) => {
      if (this.#wanted > 0 && Date.now() >= this.#due && this.probes.length > 0) this.#start();
      const note = this.#note;
      this.#note = undefined;
      return report((done + share) / jobs, note);
    };
    const work = async (job: number) => this.#onFound(job, await this.#doJob(task, job - first, jobs, pause));
    const firstOpen = () => first + results.indexOf(undefined);

    while (done < jobs) {
      const job = claim(this.board) ?? (this.#hold ? undefined : firstOpen());
      if (job === undefined) await this.#nextMessage().then(() => pause(0));
      else
        await work(job).catch(async (error) => {
          this.dismiss();
          while (firstOpen() < job) await work(firstOpen());
          throw error;
        });
    }
    return results as Found[];
  }

  dismiss(): void {
    this.#wanted = 0;
    this.#hold?.release();
    this.#hold = undefined;
  }

  #start(): void {
    const count = this.#wanted;
    this.#wanted = 0;
    const onLoss = (reason: string) => {
      this.#note ??= `running on one thread: ${reason}`;
      this.dismiss();
    };
    const onMessage = ({ job, found }: Outcome) => {
      if (found) this.#onFound(job, found);
      else this.dismiss();
      this.#wake();
    };
    try {
      const brief: Brief = { ...packMetric(this.problem, this.probes), board: this.board };
      const script = locateWorker(import.meta.url);
      this.#hold = enlist({ script, bytes: brief.bytes, brief: () => brief, onMessage, onLoss }, count);
      // A worker that cannot start is lost before there is a hold to release.
      if (this.#note) this.dismiss();
    } catch (error) {
      onLoss((error as Error).message);
    }
  }

  #nextMessage(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, MILLISECONDS_BETWEEN_REPORTS);
      this.#wake = () => resolve(clearTimeout(timer));
    });
  }
}
