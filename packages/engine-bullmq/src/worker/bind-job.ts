import { deserialize } from "node:v8";
import {
  type Cores,
  type DescribeItem,
  type Dissimilarity,
  fromRecipe,
  type Geometry,
  type Items,
  isPrimlinkError,
  type Plugin,
  PrimlinkError,
  type Problem,
  type Recipe,
  withSameDistance,
} from "@primlink/core";
import { lengthOf } from "@primlink/threads/blocks";
import { messageOf } from "../failure.js";
import type { Page } from "../pages.js";
import type { JobData } from "../protocol.js";
import { isClose } from "../remeasure.js";

/** A job as a problem of its own, with the items numbered from 0. */
export function bindJob(
  job: JobData,
  { items, cores, learnt }: Page,
  plugins: readonly Plugin[],
  describe: DescribeItem,
): Problem {
  const recipe = deserialize(Buffer.from(job.metric.recipe, "base64"));
  const metric = fromRecipe(recipe, (part) => findMetric(part, plugins));
  const dissimilarity = blamePairs(
    metric.bind(items as Items<never>, describe, learnt),
    job.metric.name,
    describe,
  );
  return {
    dissimilarity,
    source: { metric, items },
    split: job.blocks.length > 1 ? lengthOf(job.blocks[0]) : undefined,
    maxHeight: job.goal.maxHeight,
    cores: cores && (hasGapsIn(dissimilarity.geometry, cores) ? cores : { heights: cores.heights }),
  };
}

function findMetric({ name }: Recipe, plugins: readonly Plugin[]) {
  const create = plugins
    .flatMap((plugin) => plugin.metrics ?? [])
    .find((each) => each.definition.name === name);
  if (create) return create;
  const message = `There is no metric named ${JSON.stringify(name)}. Start every worker with --plugin and the plugin that defines it.`;
  throw new PrimlinkError("UNKNOWN_METRIC", message);
}

/** The gaps come from the geometry of all the items, and that of two blocks may have other units. */
function hasGapsIn(geometry: Geometry | undefined, { heights, gaps }: Cores): boolean {
  const heightAt = geometry && "heightAt" in geometry ? geometry.heightAt : undefined;
  return Boolean(heightAt && gaps?.every((gap, item) => isClose(heightAt(gap), heights[item])));
}

/** A stack trace on another machine is of little use, so a metric that throws is reported with its pair. */
function blamePairs(dissimilarity: Dissimilarity, name: string, describe: DescribeItem): Dissimilarity {
  const { distance, leastOf } = dissimilarity;
  const blamed = withSameDistance(dissimilarity, (i, j) => {
    try {
      return distance(i, j);
    } catch (error) {
      if (isPrimlinkError(error)) throw error;
      const items = [Math.min(i, j), Math.max(i, j)];
      const message = `The ${name} metric failed on ${describe(items[0])} and ${describe(items[1])}: ${messageOf(error)}`;
      throw new PrimlinkError("METRIC_FAILED", message, { items });
    }
  });
  return { ...blamed, leastOf: leastOf?.map((part) => blamePairs(part, name, describe)) };
}
