import { deserialize } from "node:v8";
import {
  checkDistance,
  chooseEngine,
  type DescribeItem,
  type Dissimilarity,
  type Edges,
  type Items,
  isPrimlinkError,
  type Metric,
  type Plugin,
  PrimlinkError,
} from "@primlink/core";
import { markItem, messageOf } from "../failure.js";
import { lengthOf, type Span } from "../plan.js";
import type { Forest, JobData } from "../protocol.js";

const SAMPLED_EDGES = 8;

/** Does a job: the forest of the pairs within its one block, or between its two, on the cheapest local engine. */
export async function spanBlocks(
  job: JobData,
  items: Items<unknown>,
  plugins: readonly Plugin[],
  threads: number | undefined,
): Promise<Forest> {
  const toRun = numbering(job.blocks);
  const describe = (item: number) => markItem(toRun(item));
  const metric = makeMetric(job.metric, plugins);
  const dissimilarity = blamePairs(metric.bind(items as Items<never>, describe), metric.name, describe);
  const split = job.blocks.length > 1 ? lengthOf(job.blocks[0]) : undefined;
  const problem = { dissimilarity, source: { metric, items }, split };
  const engines = plugins.flatMap((plugin) => plugin.engines ?? []).map((create) => create());
  // Nothing else runs on this thread, and a job is cancelled by ending it, so there is no need to pause.
  const context = { threads, describe, signal: undefined, checkpoint: () => undefined };
  const tree = await chooseEngine(problem, engines).run(problem, context);

  const measure = (from: Int32Array, to: Int32Array, known?: Float64Array): Edges => ({
    from: from.map(toRun),
    to: to.map(toRun),
    heights: Float64Array.from(from, (_, e) =>
      checkDistance(known ? known[e] : dissimilarity.distance(from[e], to[e]), from[e], to[e], describe),
    ),
  });
  // Half of the sample is edges of the forest. The other half mixes their ends, so long pairs are checked too.
  const [from, to] = [tree.from, tree.to].map(spread);
  return {
    jobs: Uint32Array.of(job.job),
    edges: measure(tree.from, tree.to, tree.heights),
    sample: measure(Int32Array.of(...from, ...from), Int32Array.of(...to, ...to.toReversed())),
  };
}

/** Turns the number of an item in a job's blocks into its number in the run. */
export function numbering([first, second]: readonly Span[]): (item: number) => number {
  const split = lengthOf(first);
  return (item) => (item < split ? first.start + item : second.start + item - split);
}

function makeMetric({ name, options }: JobData["metric"], plugins: readonly Plugin[]): Metric<never> {
  const create = plugins
    .flatMap((plugin) => plugin.metrics ?? [])
    .find((each) => each.definition.name === name);
  if (create) return create(deserialize(Buffer.from(options, "base64")) as never);
  const message = `There is no metric named ${JSON.stringify(name)}. Start every worker with --plugin and the plugin that defines it.`;
  throw new PrimlinkError("UNKNOWN_METRIC", message);
}

/** A stack trace on another machine is of little use, so a metric that throws is reported with its pair. */
function blamePairs(dissimilarity: Dissimilarity, name: string, describe: DescribeItem): Dissimilarity {
  const { size, distance, geometry } = dissimilarity;
  return {
    size,
    geometry,
    distance(i, j) {
      try {
        return distance(i, j);
      } catch (error) {
        if (isPrimlinkError(error)) throw error;
        const items = [Math.min(i, j), Math.max(i, j)];
        const message = `The ${name} metric failed on ${describe(items[0])} and ${describe(items[1])}: ${messageOf(error)}`;
        throw new PrimlinkError("METRIC_FAILED", message, { items });
      }
    },
  };
}

function spread(values: Int32Array): number[] {
  const length = Math.min(SAMPLED_EDGES, values.length);
  return Array.from({ length }, (_, index) => values[Math.floor((index * values.length) / length)]);
}
