import { createHash } from "node:crypto";
import { serialize } from "node:v8";
import {
  type DescribeItem,
  type Dissimilarity,
  type Items,
  PrimlinkError,
  type Problem,
  type RunContext,
} from "@primlink/core";
import { canTravel, writePage } from "./pages.js";
import { chooseBlockSize, Plan } from "./plan.js";
import { type JobData, PROTOCOL } from "./protocol.js";

/** A problem in the form in which it can travel. */
export interface Run {
  readonly dissimilarity: Dissimilarity;
  readonly items: Items<unknown>;
  readonly metric: JobData["metric"];
  readonly plan: Plan;
}

/** The forest so far is saved as one Redis value. Those end at 512 MiB, and an edge takes 16 bytes. */
const MOST_ITEMS = 30_000_000;

/** Plans a problem's jobs, or says why it cannot leave this machine. */
export function prepareRun(problem: Problem, blockSize: number | undefined, describe: DescribeItem): Run {
  const { dissimilarity, source } = problem;
  const { size } = dissimilarity;
  if (!source) throw unsuitable("needs items and a metric: ready-made distances cannot be sent to workers.");
  const { items } = source;
  const { name, recipe } = source.metric;
  if (!recipe || !canTravel(recipe.options)) {
    throw unsuitable(
      `sends no code, so workers cannot make the ${name} metric. Define it with defineMetric in a plugin, with plain data as options, and start each worker with --plugin.`,
    );
  }
  if (size > MOST_ITEMS) {
    throw new PrimlinkError("TOO_LARGE", `The bullmq engine takes ${MOST_ITEMS} items at most, not ${size}.`);
  }
  const sampled = Math.min(size, 64);
  const bytesPerItem = writePage(items, { start: 0, end: sampled }, describe).length / sampled;
  return {
    dissimilarity,
    items,
    metric: { name: recipe.name, options: serialize(recipe.options).toString("base64") },
    plan: new Plan(size, blockSize ?? chooseBlockSize(dissimilarity, bytesPerItem), bytesPerItem),
  };
}

/** Names a run by all that decides its jobs. The same command finds its earlier work, and no other does. */
export async function nameRun({ items, metric, plan }: Run, context: RunContext): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify([PROTOCOL, metric, plan.blockSize]));
  for (const page of plan.allPages()) {
    hash.update(writePage(items, page, context.describe));
    await context.checkpoint(0);
  }
  return hash.digest("hex").slice(0, 32);
}

/** What a worker needs to know to do one job of a run. */
export function describeJob({ metric, plan }: Run, run: string, job: number): JobData {
  const blocks = plan.blocksOf(job);
  const pages = blocks.flatMap((block) => plan.pagesOf(block)).map(({ start }) => start);
  return { protocol: PROTOCOL, run, job, metric, blocks, pages };
}

function unsuitable(reason: string): PrimlinkError {
  return new PrimlinkError("UNSUITABLE_ENGINE", `The bullmq engine ${reason}`);
}
