import type { Dissimilarity, Progress, RunContext, RunOptions } from "@primlink/core";

/** Does some work on each part in turn, with the run's engines, and reports it as a share of the run. */
export async function eachPart<Result>(
  { leastOf: parts = [] }: Dissimilarity,
  { engines, threads, signal, describe, checkpoint }: RunContext,
  work: (part: Dissimilarity, options: RunOptions) => Promise<Result>,
): Promise<Result[]> {
  const results = [];
  for (const [index, part] of parts.entries()) {
    // A cancelled run also throws in the part's own engine.
    const onProgress = ({ fraction, note }: Progress) =>
      checkpoint((index + fraction) / parts.length, note)?.catch(() => {});
    results.push(await work(part, { engines, threads, signal, describe, onProgress }));
  }
  return results;
}
