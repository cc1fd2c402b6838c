import { type Plugin, PrimlinkError } from "@primlink/core";
import { analyse, euclidean, type Request, type Result, weightColumns } from "primlink";
import type { Activity, Job } from "./messages.js";

/** What every run is given besides its job. */
export interface Means {
  readonly plugins: readonly Plugin[];
  readonly onActivity: (activity: Activity) => void;
}

export function toRequest({ file, weights, ...request }: Job, { plugins, onActivity }: Means): Request {
  const factors = weights && request.read.columns?.map((column) => weights.get(column) ?? 1);
  return {
    ...request,
    ...(factors && { metric: weightColumns(factors, euclidean()) }),
    plugins,
    onProgress: ({ fraction, note }) => onActivity({ text: `Clustering ${file.name}`, fraction, note }),
  };
}

/** Gives the result of any job. One that differs from the last only in its cuts takes no reading, and mostly no new tree. */
export function keepResults(means: Means): (job: Job, watch?: Request) => Promise<Result> {
  let last: { readonly key: string; readonly result: Result } | undefined;
  return async (job, watch) => {
    const { cuts, fillNoise, focus, ...rest } = job;
    const key = JSON.stringify(rest, (_, value) => {
      if (value instanceof File) return [value.name, value.size, value.lastModified];
      return value instanceof Map ? [...value] : value;
    });
    if (key === last?.key) last = { key, result: await last.result.recut({ cuts, fillNoise, focus }) };
    else {
      means.onActivity({ text: `Reading ${job.file.name}` });
      const result = await analyse(job.file, { ...toRequest(job, means), ...watch });
      watch?.signal?.throwIfAborted();
      last = { key, result };
    }
    return last.result;
  };
}

/** A browser refuses to read a file that has been saved again since it was chosen, and may call that a network error. */
export async function checkUnchanged({ file, read, metadata, previous }: Job): Promise<void> {
  for (const source of [file, read.labels, metadata?.source, previous?.source]) {
    await source
      ?.slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        throw new PrimlinkError(
          "BAD_FILE",
          `${source.name} has changed or gone since it was opened. Open it again.`,
        );
      });
  }
}
