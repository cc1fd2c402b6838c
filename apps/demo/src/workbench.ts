import { batch, computed, effect, signal } from "@preact/signals";
import { type CutOptions, createDendrogram, isCut } from "@primlink/core";
import { carryCut, type Exploration, explore } from "@primlink/views";
import { nameClusters } from "primlink";
import type { Example } from "./examples/examples.js";
import type { Activity, Companion, Failure, Job, Outcome, Reading } from "./worker/job.js";
import { runInWorker } from "./worker/run-in-worker.js";

/** A job, and what the page knows of it besides. */
export interface Request extends Job {
  readonly example?: Example;
  /** The `minSamples` that the user gave. Without it, the cut decides. */
  readonly ownSamples?: number;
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
export const failure = signal<Failure>();

let running: AbortController | undefined;

/** Clusters a file that the user brought. */
export function openFile(file: File): void {
  run(async () => ({ file, reading: {} }));
}

/** Clusters an example, and shows it at its own cut. */
export function openExample(example: Example): void {
  const { fileName, write, writeMetadata, cut } = example;
  const metadata = writeMetadata && { file: new File([writeMetadata()], "metadata.csv"), reading: {} };
  const settings = { reading: {}, metadata, minSamples: samplesFor(cut), example };
  run(async () => ({ file: new File([await write()], fileName), ...settings }));
}

/** Clusters the same file again with other settings. */
export function revise(changes: Partial<Request>): void {
  const revised = request.value && { ...request.value, ...changes };
  if (revised) run(async () => revised);
}

/** Reads the main file or a companion again, with some settings changed. */
export function correctReading(changes: Reading, about?: Companion): void {
  const input = about ? request.value?.[about] : request.value;
  const reading = { ...input?.reading, ...changes };
  revise(about ? { [about]: { ...input, reading } } : { reading });
}

/** Cancels the run or dismisses its failure, and returns the settings to those of the tree on the screen. */
export function abandon(): void {
  running?.abort();
  batch(() => {
    request.value = result.value?.request;
    activity.value = failure.value = undefined;
  });
}

/** The `minSamples` that a cut asks for. */
export function samplesFor(cut: CutOptions | undefined): number | undefined {
  return cut && isCut(cut) ? cut.minSamples : undefined;
}

/** Builds the tree again whenever its cut asks for another `minSamples`, as the command line would. */
export function followCut(): void {
  effect(() => {
    const shown = result.value;
    const wanted = samplesFor(shown?.exploration.cut.value);
    const asked = request.peek();
    if (!shown?.account || asked?.file !== shown.request.file) return;
    const ownSamples = wanted && asked.ownSamples;
    const minSamples = ownSamples ?? wanted;
    if (minSamples !== asked.minSamples) queueMicrotask(() => revise({ minSamples, ownSamples }));
  });
}

async function run(makeRequest: () => Promise<Request>): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  failure.value = undefined;
  activity.value = { text: "Starting" };
  try {
    const made = await makeRequest();
    signal.throwIfAborted();
    request.value = made;
    const { example: _, ownSamples: __, ...job } = made;
    const report = await runInWorker(job, signal, (now) => {
      activity.value = now;
    });
    if ("failure" in report) failure.value = report.failure;
    else result.value = { ...report.outcome, request: made, exploration: open(made, report.outcome) };
  } catch (error) {
    if (signal.aborted) return;
    failure.value = { text: (error as Error).message };
  }
  activity.value = undefined;
}

/** A new tree of the same file keeps the colours, and the cut if that still makes sense. */
function open(
  { file, example, previous }: Request,
  { tree: data, metadata, cuts }: Outcome,
): Exploration {
  const tree = createDendrogram(data);
  const name = previous || cuts.length > 0 ? (cut: CutOptions) => nameClusters(tree, [cut]) : undefined;
  const before = result.value?.request.file === file ? result.value : undefined;
  if (!before) return explore(tree, { metadata, cuts, name, cut: example?.cut, colorBy: example?.colorBy });
  if (previous && previous.file !== before.request.previous?.file)
    return explore(tree, { metadata, cuts, name });
  const { cut, colouredColumn, tree: old } = before.exploration;
  return explore(tree, {
    metadata,
    cuts,
    name,
    cut: carryCut(cut.value, old, tree),
    colorBy: colouredColumn.value?.name,
  });
}
