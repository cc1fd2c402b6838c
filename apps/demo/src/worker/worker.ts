import plugins from "virtual:plugins";
import { toFailure } from "./failure.js";
import type { Report, Tasks } from "./messages.js";
import { createTasks } from "./tasks.js";

const report = (message: Report) => self.postMessage(message);
const tasks = createTasks({ plugins, onActivity: (activity) => report({ activity }) });
let queue = Promise.resolve();

self.onmessage = ({ data: [task, given] }: MessageEvent<[keyof Tasks, never[]]>) => {
  queue = queue
    .then(async () =>
      report({ value: await (tasks[task] as (...given: never[]) => Promise<unknown>)(...given) }),
    )
    .catch((error) =>
      report({ failure: toFailure(error instanceof Error ? error : new Error(String(error))) }),
    );
};
