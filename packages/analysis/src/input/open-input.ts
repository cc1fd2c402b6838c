import { countItems, type Dendrogram, type Dissimilarity, type Matrix } from "@primlink/core";
import type { Dataset, ReadOptions } from "@primlink/read";
import type { MetricRequest } from "../metric/request.js";
import { badRequest } from "../remarks.js";
import type { Input, Request } from "../request.js";
import { counted } from "../text.js";
import { describeRecords } from "./describe-records.js";
import type { Files } from "./files.js";
import { isTree, type Subject } from "./subject.js";

/** The options that decide what the tree is: the request's, and the reader's. */
const BEFORE_THE_TREE = [
  ...["metric", "engine", "start", "maxHeight", "sharedNeighbours"],
  ...["label", "labels", "columns", "exclude", "similarity", "similarityTop", "standardize", "missing"],
  ...["minCalled", "countAll", "transpose", "dropIncomplete", "repeats"],
];

/** Finds what an input holds, and the metric for it. `wanted` are the options of reading that the outputs call for. */
export async function openInput(
  input: Input,
  request: Request,
  { files, metric, wanted }: { files: Files; metric: MetricRequest; wanted: ReadOptions },
): Promise<Subject> {
  if (isTree(input)) return ofTree(input, request);
  if (isDissimilarity(input)) return relabel(ofDistances(input, request), request);
  if (typeof input === "object" && input !== null && "account" in input) {
    throw badRequest("This file has been read already. Pass its contents, and the options for it as `read`.");
  }
  if (metric.own && (Array.isArray(input) || isMatrix(input))) {
    const described = await describeRecords(input, { ...request.read, ...wanted });
    return relabel(
      { kind: "items", items: input, size: countItems(input), ...described, ...metric.own },
      request,
    );
  }
  const file = await files.read(input, { ...wanted, ...request.read, ...metric.reading });
  return isTree(file) ? ofTree(file, request) : relabel(await ofDataset(file, request, metric), request);
}

/** A saved tree as a subject. Its cores cannot be changed. */
export function toSubject(tree: Dendrogram, minSamples: number | undefined): Subject {
  const built = tree.minSamples ?? 1;
  if ((minSamples ?? built) === built) return { kind: "tree", tree, size: tree.size, labels: tree.labels };
  throw badRequest(`The tree was built with \`minSamples: ${built}\`. For another, cluster the items again.`);
}

function ofTree(tree: Dendrogram, request: Request): Subject {
  refuse(request, BEFORE_THE_TREE, "a finished tree");
  return toSubject(tree, request.minSamples);
}

function ofDistances(dissimilarity: Dissimilarity, request: Request): Subject {
  refuse(request, ["metric"], "distances");
  return { kind: "distances", dissimilarity, size: dissimilarity.size };
}

async function ofDataset(dataset: Dataset, request: Request, metric: MetricRequest): Promise<Subject> {
  const { size, labels, describe, metadata } = dataset;
  const described = { size, labels, describe, metadata, dataset };
  if (dataset.dissimilarity) return { ...ofDistances(dataset.dissimilarity, request), ...described };
  const { items, account } = dataset;
  return { kind: "items", items, measured: account.used, ...described, ...(await metric.choose(dataset)) };
}

function relabel(subject: Subject, { labels, describe }: Request): Subject {
  if (labels === undefined) return { ...subject, describe: describe ?? subject.describe };
  if (labels?.length === subject.size) return { ...subject, labels: Array.from(labels, String), describe };
  throw badRequest(`There are ${counted(subject.size, "item")} but ${labels?.length ?? "no"} labels.`);
}

/** Throws for an option that would silently do nothing, given what the input holds. */
function refuse(request: Request, idle: readonly string[], contents: string): void {
  const isGiven = (options: object | undefined, name: string) =>
    Reflect.get(options ?? {}, name) !== undefined;
  const name = idle.find((option) => isGiven(request, option) || isGiven(request.read, option));
  if (name) throw badRequest(`The file holds ${contents}, so \`${name}\` has no use. Leave it out.`);
}

function isDissimilarity(input: Input): input is Dissimilarity {
  return typeof (input as Dissimilarity | undefined)?.distance === "function";
}

function isMatrix(input: Input): input is Matrix {
  return ArrayBuffer.isView((input as Matrix | undefined)?.data);
}
