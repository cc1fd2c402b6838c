import compose from "@primlink/compose";
import { type Dissimilarity, type Metric, PrimlinkError } from "@primlink/core";
import { parseExpression } from "@primlink/expression";
import { type Dataset, type ReadOptions, read, type SavedTree } from "@primlink/read";
import { namePlaces } from "@primlink/views/layouts";
import {
  category,
  chebyshev,
  cosine,
  days,
  euclidean,
  hamming,
  haversine,
  jaccard,
  levenshtein,
  manhattan,
  ml,
  weightColumns,
} from "primlink";
import type { Job } from "./job.js";
import { optionsOf } from "./readers.js";

/** A file as it was read, and its distances. */
export interface Prepared {
  readonly dataset: Dataset;
  /** Undefined where the file gave the distances. */
  readonly metric?: Metric<unknown>;
  readonly dissimilarity: Dissimilarity;
  /** How the metric takes the columns, where the user could not foresee it. */
  readonly notes: readonly string[];
}

const metrics = [
  ...[euclidean, cosine, manhattan, chebyshev, haversine, hamming, jaccard, category, days, levenshtein],
  ...compose.metrics,
  ...Object.values(ml),
];

/** Reads a job's file into the items that its metric takes, and binds the two. */
export async function prepare(job: Job, overrides?: ReadOptions): Promise<Prepared | SavedTree> {
  const { measure, file, labels } = job;
  const text = typeof measure === "object" ? "euclidean" : measure;
  const asked = text === undefined ? undefined : parseExpression(text, { metrics });
  const dataset = await read(file, {
    ...optionsOf(job),
    ...(asked?.namesColumns && { columns: undefined, exclude: undefined, standardize: undefined }),
    ...asked?.toReading(),
    ...{ labels: labels?.file, keepMetadata: true },
    ...overrides,
  });
  if (dataset.kind === "tree") return dataset;
  if (dataset.dissimilarity) return { dataset, dissimilarity: dataset.dissimilarity, notes: [] };
  const places = asked ? undefined : await preparePlaces(job, dataset);
  if (places) return places;

  if (!asked && !dataset.metric) {
    const message = "These items are text, so they need a metric, such as Levenshtein.";
    throw new PrimlinkError("BAD_OPTION", message);
  }
  const chosen = (asked ?? parseExpression(dataset.metric?.name ?? "", { metrics })).forFile(dataset);
  const weights = typeof measure === "object" && dataset.account.used.map((name) => measure.get(name) ?? 1);
  const metric = weights ? (weightColumns(weights, euclidean()) as Metric<unknown>) : chosen.metric;
  const dissimilarity = metric.bind(dataset.items, dataset.describe);
  // The projection needs the distances too, so they are bound once. Growing a tree binds the items in another order.
  const bind: typeof metric.bind = (items, describe) =>
    items === dataset.items ? dissimilarity : metric.bind(items, describe);
  return { dataset, dissimilarity, metric: { ...metric, bind }, notes: chosen.notes };
}

/** A table with a latitude and a longitude starts as places, unless its values turn out not to be degrees. */
async function preparePlaces(job: Job, { kind, account, metric }: Dataset): Promise<Prepared | undefined> {
  const columns = namePlaces(account.used);
  const hasOthers = account.used.length > 2;
  if (kind !== "table" || metric?.name === "haversine" || !columns) return undefined;
  if (job.reading.standardize || (hasOthers && job.reading.columns)) return undefined;
  try {
    const places = (await prepare({ ...job, measure: "haversine" }, { columns })) as Prepared;
    const note = `Only ${columns.join(" and ")} are measured. Choose another metric to use the other columns.`;
    return { ...places, notes: hasOthers ? [note] : [] };
  } catch {
    return undefined;
  }
}
