import { countWorkers, enlist, type Hold } from "@primlink/threads";
import { locateWorker } from "@primlink/threads/remake";
import type { Brief, Outcome } from "./brief.js";
import { countUnclaimed, type Queue } from "./queue.js";

/** The calling thread works alone for this long, to learn how costly the metric is. */
const TRIAL_MILLISECONDS = 30;
/** A worker takes a while to start, so each thread must have this much work ahead of it. */
const LEAST_MILLISECONDS_PER_THREAD = 100;

/** The pool's workers on one run. They are called late or never: the clock decides, but cannot change the tree. */
export class Crew {
  /** Jobs on which the metric failed in a worker. */
  readonly givenUp: number[] = [];
  private readonly working = new Set<number>();
  private readonly began = Date.now();
  private hold: Hold | undefined;
  private mayStart = true;
  private note: string | undefined;
  private hasExplained = false;

  constructor(
    private readonly queue: Queue,
    private readonly threads: number | undefined,
    private readonly writeBrief: () => Brief,
    private readonly onFound: (job: number, found: unknown) => void,
  ) {}

  get isWorking(): boolean {
    return this.working.size > 0;
  }

  startIfWorthwhile(fraction: number): void {
    if (!this.mayStart) return;
    const elapsed = Date.now() - this.began;
    const worthwhile = Math.floor((elapsed * (1 - fraction)) / fraction / LEAST_MILLISECONDS_PER_THREAD);
    if (elapsed < TRIAL_MILLISECONDS || !(worthwhile >= 2)) return;
    this.mayStart = false;
    const count = Math.min(countWorkers(this.threads), worthwhile - 1, countUnclaimed(this.queue));
    try {
      if (count > 0) this.start(count);
    } catch (error) {
      this.explain((error as Error).message);
    }
  }

  /** Why workers are missing, once. */
  takeNote(): string | undefined {
    const { note } = this;
    this.note = undefined;
    return note;
  }

  dismiss(): void {
    this.mayStart = false;
    this.hold?.release();
  }

  private start(count: number): void {
    const script = locateWorker(import.meta.url);
    const brief = this.writeBrief();
    const onMessage = (outcome: Outcome, member: number) => {
      if (!outcome) this.working.delete(member);
      else if (outcome.found) this.onFound(outcome.job, outcome.found);
      else this.givenUp.push(outcome.job);
    };
    const onLoss = (reason: string, member: number) => {
      this.working.delete(member);
      this.explain(reason);
    };
    const join = (member: number) => this.working.add(member) && brief;
    this.hold = enlist({ script, bytes: brief.bytes, brief: join, onMessage, onLoss }, count);
  }

  private explain(reason: string): void {
    if (!this.hasExplained) this.note = `running on fewer threads: ${reason}`;
    this.hasExplained = true;
  }
}
