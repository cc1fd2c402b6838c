import { PrimlinkError, type RunContext } from "@primlink/core";
import { IS_PAUSED, type Job, type Kernels, LEFT, makeCall, NEXT, SETTLED } from "./job.js";
import { enlist, type Hold } from "./pool/pool.js";

/** How to share out calls. */
export interface ShareOptions {
  readonly args?: readonly number[];
  /** The share of the whole run that is done before these calls, and after them. */
  readonly progress: readonly [before: number, after: number];
  /** Other work for the calling thread, which it does while the workers start on the calls. */
  readonly meanwhile?: () => Promise<void> | void;
  /** Runs, with every thread at rest, whenever a call has returned true. The calls then go on. */
  readonly onPause?: () => Promise<void> | void;
}

/** The calling thread and its workers. The caller works too, so it never waits for a worker to start. */
export class Crew {
  private hold: Hold | undefined;
  private job: Job | undefined;
  private fault: string | null = null;
  /** Why a worker is missing, until the user has been told. */
  private note: string | undefined;
  private hasLoss = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly kernels: Kernels,
    private readonly context: RunContext,
  ) {}

  hire(count: number, bytes: number, setUp: (member: number) => object): void {
    if (count === 0) return;
    const onMessage = (fault: string | null) => {
      this.fault ??= fault;
      this.wake?.();
    };
    const onLoss = (reason: string) => {
      if (!this.hasLoss) this.note = `running on fewer threads: ${reason}`;
      this.hasLoss = true;
      this.wake?.();
    };
    const brief = (member: number) => ({ ...setUp(member), job: this.job });
    this.hold = enlist({ bytes, brief, onMessage, onLoss }, count);
  }

  dismiss(): void {
    // The calls of a job that was cut short are taken away, so that no worker goes on with them.
    if (this.job) Atomics.store(this.job.tally, NEXT, this.job.count);
    this.hold?.release();
  }

  async share(kernel: string, count: number, options: ShareOptions): Promise<void> {
    const { args = [], progress, meanwhile, onPause } = options;
    let first = 0;
    do {
      // Each job has a tally of its own, so a worker that comes late finds nothing to claim.
      const tally = new Int32Array(new (this.hold ? SharedArrayBuffer : ArrayBuffer)(16));
      tally[NEXT] = tally[SETTLED] = first;
      const job = { kernel, count, args, tally };
      this.job = job;
      if (count > 1) this.hold?.post(job);
      if (first === 0) await meanwhile?.();
      await this.finish(job, progress);
      if (tally[IS_PAUSED]) await onPause?.();
      first = count - tally[LEFT];
    } while (first < count);
  }

  private async finish(job: Job, [before, after]: ShareOptions["progress"]): Promise<void> {
    const { count, tally } = job;
    const report = () => {
      const { note } = this;
      this.note = undefined;
      const made = tally[SETTLED] - tally[LEFT];
      return this.context.checkpoint(before + ((after - before) * made) / Math.max(count, 1), note);
    };
    while (makeCall(this.kernels, job)) {
      const pause = report();
      if (pause) await pause;
    }
    while (Atomics.load(tally, SETTLED) < count) {
      if (this.fault) throw new PrimlinkError("BAD_ENGINE", `A worker thread failed: ${this.fault}`);
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    // Other runs may have used up the calling thread's time while this one waited.
    await report();
  }
}
