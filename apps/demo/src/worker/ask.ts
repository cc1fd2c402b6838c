import type { Activity, Failure, Report, Tasks } from "./messages.js";

interface Asked {
  readonly resolve: (value: never) => void;
  readonly reject: (failure: Failure) => void;
  readonly onActivity?: (activity: Activity) => void;
}

let worker: Worker | undefined;
/** The tasks that the worker has, in the order in which it answers. */
const waiting: Asked[] = [];

/** Has the worker do a task, after those that it has. This rejects with a `Failure`. */
export function ask<Name extends keyof Tasks>(
  task: Name,
  given: Parameters<Tasks[Name]>,
  onActivity?: Asked["onActivity"],
): ReturnType<Tasks[Name]> {
  worker ??= start();
  worker.postMessage([task, given]);
  return new Promise((resolve, reject) => waiting.push({ resolve, reject, onActivity })) as never;
}

/** Ends a busy worker and its threads, whatever they are doing. An idle one stays, warm and with its last tree. */
export function interrupt(text = "It was cancelled."): void {
  if (!worker || waiting.length === 0) return;
  worker.onmessage = null;
  worker.terminate();
  worker = undefined;
  for (const { reject } of waiting.splice(0)) reject({ text, answers: [] });
}

function start(): Worker {
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  started.onerror = ({ message }) =>
    interrupt(`The worker stopped: ${message ?? "its script did not load"}. Reload the page.`);
  started.onmessage = ({ data: report }: MessageEvent<Report>) => {
    if ("activity" in report) waiting[0].onActivity?.(report.activity);
    else if ("failure" in report) waiting.shift()?.reject(report.failure);
    else waiting.shift()?.resolve(report.value as never);
  };
  return started;
}
