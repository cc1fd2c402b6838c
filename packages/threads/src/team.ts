import { PrimlinkError, type RunContext } from "@primlink/core";
import { IS_PAUSED, type Job, type Kernels, LEFT, makeCall, NEXT, SETTLED } from "./job.js";
import {
  type Arrays,
  countBytes,
  importsOf,
  type Layout,
  MOST_BYTES,
  PAGE_BYTES,
  viewArrays,
} from "./layout.js";
import { compile, type Program } from "./program.js";
import { countCores, startThread, type Thread } from "./worker.js";

/** Kernels, the memory that they work on, and the threads that run them. */
export interface Team<L extends Layout, Exports> {
  readonly constants: L["constants"];
  readonly arrays: Arrays<L>;
  /** The kernels, to call on this thread. */
  readonly kernels: Exports;
  /** Calls `kernel(call, ...args)` for each call below `count`, spread over the threads in no set order. */
  share(kernel: keyof Exports & string, count: number, options: ShareOptions): Promise<void>;
}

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

/** What a team is to run. */
export interface Assignment<L extends Layout> {
  readonly program: Program;
  /** The memory that a number of threads need. */
  readonly layOut: (threads: number) => L;
  /** About how long one thread would need. */
  readonly seconds: number;
}

/** Starting a worker costs about half of this, so less work does not pay for one. */
const SECONDS_PER_THREAD = 0.04;
const MOST_THREADS = 1024;

/** Sets up a team, lends it to `work`, and stops its workers however that ends. */
export async function withTeam<L extends Layout, Exports, Result>(
  { program, layOut, seconds }: Assignment<L>,
  context: RunContext,
  work: (team: Team<L, Exports>) => Promise<Result>,
): Promise<Result> {
  const { module, isShared } = await compile(program);
  const worthwhile = isShared ? Math.floor(seconds / SECONDS_PER_THREAD) : 1;
  let threads = Math.max(1, Math.min(context.threads ?? countCores(), worthwhile, MOST_THREADS));
  while (threads > 1 && countBytes(layOut(threads), threads) > MOST_BYTES) threads--;
  const layout = layOut(threads);
  const memory = allocate(countBytes(layout, threads), isShared);
  const imports = (thread: number) => ({ env: { memory }, layout: importsOf(layout, thread) });
  const { exports } = await WebAssembly.instantiate(module, imports(0));
  const crew = new Crew(exports as Kernels, context);
  try {
    for (let thread = 1; thread < threads; thread++) crew.hire({ module, imports: imports(thread) });
    return await work({
      constants: layout.constants,
      arrays: viewArrays(layout, memory.buffer),
      kernels: exports as Exports,
      share: (kernel, count, options) => crew.share(kernel, count, options),
    });
  } finally {
    await crew.dismiss();
  }
}

function allocate(bytes: number, shared: boolean): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  } catch (cause) {
    const message = `These items need ${(bytes / 2 ** 30).toFixed(1)} GB of WebAssembly memory, which is limited to 4 GB and to what the system grants. Use fewer rows or columns, or spread the run over blocks with @primlink/engine-bullmq.`;
    throw new PrimlinkError("TOO_LARGE", message, { cause });
  }
}

/** The calling thread and its workers. The caller works too, so it never waits for a worker to start. */
class Crew {
  private readonly workers: Thread[] = [];
  private fault: string | null = null;
  private wake: (() => void) | undefined;

  constructor(
    private readonly kernels: Kernels,
    private readonly context: RunContext,
  ) {}

  hire(setUp: object): void {
    const worker = startThread((fault) => {
      this.fault ??= fault;
      this.wake?.();
    });
    if (!worker) return;
    this.workers.push(worker);
    worker.post(setUp);
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.stop()));
  }

  async share(kernel: string, count: number, options: ShareOptions): Promise<void> {
    const { args = [], progress, meanwhile, onPause } = options;
    let first = 0;
    do {
      // Each job has a tally of its own, so a worker that comes late finds nothing to claim.
      const tally = new Int32Array(new (this.workers.length > 0 ? SharedArrayBuffer : ArrayBuffer)(16));
      tally[NEXT] = tally[SETTLED] = first;
      const job = { kernel, count, args, tally };
      if (count > 1) for (const worker of this.workers) worker.post(job);
      if (first === 0) await meanwhile?.();
      await this.finish(job, progress);
      if (tally[IS_PAUSED]) await onPause?.();
      first = count - tally[LEFT];
    } while (first < count);
  }

  private async finish(job: Job, [before, after]: ShareOptions["progress"]): Promise<void> {
    const { count, tally } = job;
    while (makeCall(this.kernels, job)) {
      const made = tally[SETTLED] - tally[LEFT];
      const pause = this.context.checkpoint(before + ((after - before) * made) / count);
      if (pause) await pause;
    }
    while (Atomics.load(tally, SETTLED) < count) {
      if (this.fault) throw new PrimlinkError("BAD_ENGINE", `A worker thread failed: ${this.fault}`);
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }
}
