import { batch, computed, signal } from "@preact/signals";
import { createDendrogram } from "@primlink/core";
import { carryCut, type Exploration, explore } from "@primlink/views";
import type { Example } from "./examples/examples.js";
import type { Activity, Job, Outcome, Reading } from "./worker/job.js";
import { runInWorker } from "./worker/run-in-worker.js";

/** A job, and the example that it came from. */
export interface Request extends Job {
  readonly example?: Example;
}

/** A tree on the screen, and where it came from. */
export interface Result extends Omit<Outcome, "tree"> {
  readonly request: Request;
  readonly exploration: Exploration;
}

/** The last tree that was made. A failed or cancelled run leaves it alone. */
export const result = signal<Result>();
/** What the settings show: the request that is running, that failed, or that gave the result. */
export const request = signal<Request>();
/** What the worker is doing, while it runs. */
export const activity = signal<Activity>();
/** Whether it runs. This changes less often. */
export const isBusy = computed(() => activity.value !== undefined);
/** Why the request gave no tree. */
export const failure = signal<string>();

let running: AbortController | undefined;

/** Clusters a file that the user brought. */
export function openFile(file: File): void {
  run(async () => ({ file, reading: {} }));
}

/** Clusters an example, and shows it at its own cut. */
export function openExample(example: Example): void {
  const { fileName, write, reading = {}, measure } = example;
  run(async () => ({ file: new File([await write()], fileName), reading, measure, example }), example.cut);
}

/** Clusters the same file again with other settings. */
export function revise(changes: Partial<Job>): void {
  const revised = request.value && { ...request.value, ...changes };
  if (revised) run(async () => revised);
}

/** Reads the same file again, with some settings changed. */
export function correctReading(changes: Reading): void {
  revise({ reading: { ...request.value?.reading, ...changes } });
}

/** Cancels the run or dismisses its failure, and returns the settings to those of the tree on the screen. */
export function abandon(): void {
  running?.abort();
  batch(() => {
    request.value = result.value?.request;
    activity.value = failure.value = undefined;
  });
}

async function run(makeRequest: () => Promise<Request>, cut?: Example["cut"]): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  failure.value = undefined;
  activity.value = { text: "Starting" };
  try {
    const made = await makeRequest();
    signal.throwIfAborted();
    request.value = made;
    const { file, reading, measure } = made;
    const { tree, ...outcome } = await runInWorker({ file, reading, measure }, signal, (now) => {
      activity.value = now;
    });
    const before = result.value?.request.file === file ? result.value.exploration : undefined;
    const exploration = explore(createDendrogram(tree), {
      cut: cut ?? (before && carryCut(before.cut.value, before.tree, tree)),
    });
    result.value = { ...outcome, request: made, exploration };
  } catch (error) {
    if (signal.aborted) return;
    failure.value = (error as Error).message;
  }
  activity.value = undefined;
}
