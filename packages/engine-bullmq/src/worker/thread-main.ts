import { serialize } from "node:v8";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Progress } from "@primlink/core";
import { itemsOf } from "@primlink/threads/blocks";
import { writeFailure } from "../failure.js";
import { joinPages } from "../pages.js";
import { doJob } from "./do-job.js";
import type { Reply, Task, ThreadSettings } from "./thread.js";

const port = parentPort as MessagePort;
const settings: ThreadSettings = workerData;
// Only this program needs the bundle, for its metrics and engines. The engine itself does without.
const { loadPlugins } = await import("primlink/plugins").catch((cause) => {
  if (cause?.code !== "ERR_MODULE_NOT_FOUND") throw cause;
  throw new Error(
    "A worker takes its metrics and engines from the package primlink. Install that beside it.",
  );
});
const plugins = await loadPlugins(settings.plugins);

port.on("message", async (task: Task) => port.postMessage(await perform(task)));
port.postMessage("ready");

async function perform({ job, pages }: Task): Promise<Reply> {
  const notes: string[] = [];
  const onProgress = ({ note }: Progress) => note && notes.push(note);
  try {
    // Taking the pages out of the task lets their memory go.
    const page = joinPages(pages.splice(0));
    return {
      result: serialize(await doJob(job, page, plugins, { threads: settings.threads, onProgress })),
      notes,
    };
  } catch (error) {
    const items = itemsOf(job.blocks);
    return { failure: writeFailure(error, (item) => items[item]), notes };
  }
}
