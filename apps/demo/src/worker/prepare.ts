import { type Dissimilarity, type Items, type Metric, PrimlinkError, toArray } from "@primlink/core";
import { type Dataset, type ItemDataset, type ReadOptions, read, type SavedTree } from "@primlink/read";
import {
  cosine,
  euclidean,
  hamming,
  haversine,
  maximum,
  ml,
  project,
  scale,
  weightColumns,
  weightedSum,
} from "primlink";
import type { Job, Measure, MetricName, Part } from "./job.js";

/** A file as it was read, and its distances. */
export interface Prepared {
  readonly dataset: Dataset;
  /** Undefined where the file gave the distances. */
  readonly source?: { readonly items: Items<unknown>; readonly metric: Metric<never> };
  readonly dissimilarity: Dissimilarity;
}

const METRICS = {
  ...{ euclidean, cosine, hamming, haversine },
  "ml:manhattan": ml.manhattan,
  "ml:chebyshev": ml.chebyshev,
} satisfies Record<MetricName, unknown>;

/** Reads a job's file into the items that its metric takes, and binds the two. */
export async function prepare(job: Job): Promise<Prepared | SavedTree> {
  const { measure } = job;
  if (measure?.kind === "composed") return compose(job, measure);
  const chosen = measure && (measure.kind === "named" ? measure.metric : "euclidean");
  const dataset = await readFor(job, chosen);
  if (dataset.kind === "tree") return dataset;
  if (dataset.dissimilarity) return { dataset, dissimilarity: dataset.dissimilarity };
  if (measure?.kind !== "weighted") return bind(dataset, dataset.items, metricFor(dataset, chosen));
  const weights = dataset.account.used.map((column) => measure.weights.get(column) ?? 1);
  return bind(dataset, dataset.items, weightColumns(weights, euclidean()));
}

/** Each part reads its own columns, so that a bad cell gets the reader's message. The items are row numbers. */
async function compose(job: Job, { parts, combine }: Measure & { kind: "composed" }): Promise<Prepared> {
  const datasets: ItemDataset[] = [];
  for (const part of parts) datasets.push(await readPart(job, part, datasets[0]));
  const terms = parts.map(({ metric, weight = 1 }, index): [number, Metric<number>] => {
    const rows = toArray(datasets[index].items);
    return [weight, project((row: number) => rows[row] as never, metricFor(datasets[index], metric))];
  });
  const [first] = datasets;
  const used = [...new Set(datasets.flatMap(({ account }) => account.used))];
  const leftOut = first.account.leftOut.filter((column) => !used.includes(column));
  const metric = combine === "sum" ? weightedSum(terms) : maximum(...terms.map((term) => scale(...term)));
  const rows = Array.from({ length: first.size }, (_, row) => row);
  return bind({ ...first, account: { ...first.account, used, leftOut } }, rows, metric);
}

async function readPart(
  job: Job,
  { metric, columns }: Part,
  first: Dataset | undefined,
): Promise<ItemDataset> {
  const dataset = await readFor(job, metric, {
    columns,
    standardize: job.reading.standardize && !METRICS[metric].definition.takes,
    ...(first && { label: first.account.label ?? false }),
  });
  if (dataset.kind === "table" && dataset.items) return dataset;
  throw new PrimlinkError(
    "BAD_OPTION",
    `A composed metric needs a table, but ${job.file.name} was read as ${dataset.kind}.`,
  );
}

function readFor({ file, reading }: Job, metric: MetricName | undefined, overrides?: ReadOptions) {
  const takes = metric && (METRICS[metric].definition.takes ?? "vectors");
  return read(file, { ...reading, ...overrides, takes, name: file.name });
}

function metricFor({ metric: suited }: ItemDataset, chosen: MetricName | undefined): Metric<never> {
  const name = chosen ?? (suited?.name as MetricName | undefined);
  if (name)
    return (METRICS[name] as (options?: object) => Metric<never>)(
      name === suited?.name ? suited.options : {},
    );
  throw new PrimlinkError(
    "BAD_OPTION",
    "These items are text, so they need a metric. Choose Hamming for text of one length.",
  );
}

function bind(dataset: Dataset, items: Items<unknown>, metric: Metric<never>): Prepared {
  const dissimilarity = metric.bind(items as Items<never>, dataset.describe);
  // The projection needs the distances too, and they should be bound only once. The recipe is left out,
  // since in a bundle there is no module from which another thread could import the metric.
  return {
    dataset,
    dissimilarity,
    source: { items, metric: { name: metric.name, bind: () => dissimilarity } },
  };
}
