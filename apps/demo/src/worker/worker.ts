import { analyse } from "./analyse.js";
import type { Job, Report } from "./job.js";
import { toFailure } from "./remarks.js";

const report = (message: Report) => self.postMessage(message);

self.onmessage = async ({ data }: MessageEvent<Job>) => {
  try {
    report({ outcome: await analyse(data, (activity) => report({ activity })) });
  } catch (error) {
    report({ failure: toFailure(error as Error) });
  }
};
