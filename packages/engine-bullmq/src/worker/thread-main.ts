import { serialize } from "node:v8";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { loadPlugins } from "primlink/plugins";
import { writeFailure } from "../failure.js";
import { joinPages } from "../pages.js";
import { numbering, spanBlocks } from "./span-blocks.js";
import type { Outcome, Task, ThreadSettings } from "./thread.js";

const port = parentPort as MessagePort;
const settings: ThreadSettings = workerData;
const plugins = await loadPlugins(settings.plugins);

port.on("message", async (task: Task) => port.postMessage(await perform(task)));
port.postMessage("ready");

async function perform({ job, pages }: Task): Promise<Outcome> {
  try {
    // Taking the pages out of the task lets their memory go.
    const items = joinPages(pages.splice(0));
    return { forest: serialize(await spanBlocks(job, items, plugins, settings.threads)) };
  } catch (error) {
    return { failure: writeFailure(error, numbering(job.blocks)) };
  }
}
