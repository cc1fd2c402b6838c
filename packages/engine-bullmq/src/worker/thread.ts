import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { JobData } from "../protocol.js";

/** What the thread loads, and how many threads its engines may use. */
export interface ThreadSettings {
  readonly plugins: readonly string[];
  readonly threads: number | undefined;
}

/** A job with its items. */
export interface Task {
  readonly job: JobData;
  readonly pages: Uint8Array<ArrayBuffer>[];
}

/** A result as bytes, or a failure that would only recur. */
export type Outcome = { readonly result: Uint8Array } | { readonly failure: string };

/** An outcome, with what the local engines had to say. */
export type Reply = Outcome & { readonly notes: readonly string[] };

/**
 * The thread that computes. A metric may never yield, so it is kept off the thread that renews the job's
 * lock. BullMQ's sandbox would do that too, but could not stop such a metric when its run is cancelled.
 */
export class Thread {
  readonly #settings: ThreadSettings;
  readonly #log: (line: string) => void;
  readonly #notes = new Set<string>();
  #worker: Worker | undefined;

  constructor(settings: ThreadSettings, log: (line: string) => void) {
    this.#settings = settings;
    this.#log = log;
  }

  /** Starts the thread unless it is running, and waits for its plugins to load. */
  async start(signal?: AbortSignal): Promise<Worker> {
    if (this.#worker && this.#worker.threadId >= 0) return this.#worker;
    this.#worker = new Worker(new URL("./thread-main.js", import.meta.url), { workerData: this.#settings });
    // A crash between jobs harms no job, and the next one gets a new thread.
    this.#worker.on("error", () => {});
    await this.#reply(this.#worker, signal);
    return this.#worker;
  }

  /** Rejects if the thread dies or the signal is aborted. The task's pages are moved, not copied. */
  async perform(task: Task, signal: AbortSignal): Promise<Outcome> {
    const worker = await this.start(signal);
    worker.postMessage(
      task,
      task.pages.map((page) => page.buffer),
    );
    const { notes, ...outcome } = (await this.#reply(worker, signal)) as Reply;
    // Every job would say the same.
    for (const note of notes) if (!this.#notes.has(note) && this.#notes.add(note)) this.#log(note);
    return outcome;
  }

  async #reply(worker: Worker, signal: AbortSignal | undefined): Promise<unknown> {
    const settled = new AbortController();
    const exit = once(worker, "exit", settled).then(([code]) => {
      throw new Error(`the thread that computes exited with code ${code}`);
    });
    try {
      const [message] = await Promise.race([once(worker, "message", { signal }), exit]);
      return message;
    } catch (error) {
      this.#worker = undefined;
      void worker.terminate();
      throw error;
    } finally {
      settled.abort();
    }
  }
}
