import type { Activity, Job, Report } from "./job.js";

/** The worker that finished the last job. Its code is compiled and warm. */
let idle: Worker | undefined;

/** Runs a job off the main thread. Cancelling ends the worker and its threads, whatever they are doing. */
export function runInWorker(
  job: Job,
  signal: AbortSignal,
  onActivity: (activity: Activity) => void,
): Promise<Exclude<Report, { activity: Activity }>> {
  const worker = idle ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  idle = undefined;
  return new Promise((resolve, reject) => {
    const stop = (reason: unknown) => {
      worker.onmessage = null;
      worker.terminate();
      reject(reason);
    };
    signal.onabort = () => stop(signal.reason);
    worker.onerror = ({ message }) => {
      if (idle === worker) idle = undefined;
      stop(new Error(`The worker stopped: ${message ?? "its script did not load"}. Reload the page.`));
    };
    worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if ("activity" in report) return onActivity(report.activity);
      signal.onabort = null;
      idle = worker;
      resolve(report);
    };
    worker.postMessage(job);
  });
}
