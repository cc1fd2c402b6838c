import { fromRecipe, type Metric } from "@primlink/core";
import { parseExpression } from "@primlink/expression";
import type { ItemDataset } from "@primlink/read";
import type { Part } from "../../plugins/part.js";
import type { ClusteringFlags, ReadingFlags } from "../arguments/flags.js";
import { optionsFor } from "../arguments/settings.js";
import { inform, usageError } from "../terminal/report.js";
import { isGower, type MetricRequest } from "./request.js";

/** Parses an expression. Its columns are looked up as soon as the file's header is read. */
export function requestExpression(
  text: string,
  offered: readonly Part<"metrics">[],
  { settings, quiet, columns, exclude }: ReadingFlags & ClusteringFlags,
): MetricRequest {
  const expression = parseExpression(text, {
    metrics: offered.map(({ create }) => create),
    optionsFor: (metric) => optionsFor(offered.find(({ create }) => create === metric) as Part, settings),
  });
  const parts = offered.filter(({ create }) => expression.metrics.includes(create));
  if (expression.namesColumns && (columns ?? exclude)) {
    throw usageError(
      `The expression names its columns, so --${columns ? "columns" : "exclude"} has no use. Leave it out.`,
    );
  }
  return {
    parts,
    reading: expression.toReading(),
    async choose(dataset) {
      const { metric, notes } = expression.forFile(dataset);
      if (!quiet) for (const note of notes) inform(note);
      return { parts, metric: parts.some(isGower) ? fitted(metric, dataset, offered) : metric };
    },
  };
}

/** A metric with what it learns from a file fixed, such as Gower's ranges, so that new items cannot change them. */
function fitted(
  metric: Metric<unknown>,
  { items, describe }: ItemDataset,
  offered: readonly Part<"metrics">[],
): Metric<unknown> {
  const { recipe } = metric.bind(items, describe);
  if (!recipe) return metric;
  const remade = fromRecipe(
    recipe,
    ({ name }) => offered.find(({ definition }) => definition.name === name)?.create,
  );
  return { ...(remade as Metric<unknown>), name: metric.name };
}
