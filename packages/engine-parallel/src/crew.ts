import type { Worker } from "node:worker_threads";
import { type Edges, PrimlinkError, type Problem } from "@primlink/core";
import { writeBrief } from "./brief.js";
import type { Queue } from "./queue.js";

/** What a worker posts for each job that it claimed. There is no forest if the metric failed. */
export interface Outcome {
  readonly job: number;
  readonly forest?: Edges;
}

/** The calling thread works alone for this long, to learn how costly the metric is. */
const TRIAL_MILLISECONDS = 30;
/** A worker takes a while to start, so each thread must have this much work ahead of it. */
const LEAST_MILLISECONDS_PER_THREAD = 100;

/** Node's modules are asked for when they are needed, so that a browser bundle has none to resolve. */
export function hasThreads(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}

/** Stops a module that clusters as it is imported from starting workers that import it, without end. */
export function refuseInWorker(): void {
  if (!process.getBuiltinModule("node:worker_threads").workerData?.primlinkBrief) return;
  throw new PrimlinkError(
    "BAD_PLUGIN",
    "the metric's module clusters when imported, so give the metric a file of its own",
  );
}

/** The worker threads of one run. They are started late or never: the clock decides, but cannot change the tree. */
export class Crew {
  /** Jobs on which the metric failed in a worker. */
  readonly givenUp: number[] = [];
  private readonly workers = new Set<Worker>();
  private readonly began = Date.now();
  private mayStart = true;
  private note: string | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly queue: Queue,
    private readonly threads: number | undefined,
    private readonly onForest: (job: number, forest: Edges) => void,
  ) {}

  get isWorking(): boolean {
    return this.workers.size > 0;
  }

  startIfWorthwhile(fraction: number): void {
    if (!this.mayStart) return;
    const elapsed = Date.now() - this.began;
    const worthwhile = Math.floor((elapsed * (1 - fraction)) / fraction / LEAST_MILLISECONDS_PER_THREAD);
    if (elapsed < TRIAL_MILLISECONDS || worthwhile < 2) return;
    this.mayStart = false;
    const allowed = this.threads ?? process.getBuiltinModule("node:os").availableParallelism();
    const count = Math.min(allowed, worthwhile, this.queue[1]) - 1;
    try {
      if (count > 0) this.start(count);
    } catch (error) {
      this.explain(error);
    }
  }

  /** Why workers are missing, once. */
  takeNote(): string | undefined {
    const { note } = this;
    this.note = undefined;
    return note;
  }

  async dismiss(): Promise<void> {
    this.mayStart = false;
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private start(count: number): void {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const { pathToFileURL } = process.getBuiltinModule("node:url");
    const script = process
      .getBuiltinModule("node:module")
      .createRequire(import.meta.url)
      .resolve("#worker");
    // A worker inherits Node's flags, and under --input-type it would refuse a file but accepts source text.
    const source = `import(${JSON.stringify(pathToFileURL(script))})`;
    const workerData = { primlinkBrief: writeBrief(this.problem, this.queue) };
    while (this.workers.size < count) {
      const worker = new Worker(source, { eval: true, workerData });
      this.workers.add(worker);
      worker.on("message", ({ job, forest }: Outcome) =>
        forest ? this.onForest(job, forest) : this.givenUp.push(job),
      );
      worker.on("error", (error) => this.explain(error));
      worker.on("exit", () => this.workers.delete(worker));
    }
  }

  private explain(error: unknown): void {
    const [reason] = String((error as Error)?.message ?? error).split("\n");
    this.note = `running on fewer threads: ${reason}`;
  }
}
