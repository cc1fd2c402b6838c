import type {
  Answer,
  Cut,
  CutOptions,
  Dendrogram,
  Dissimilarity,
  Engine,
  MetricLike,
  Plugin,
  Remark,
  RunOptions,
} from "@primlink/core";
import type { NameTable } from "@primlink/grow";
import type { MetadataOptions, ReadOptions, Source } from "@primlink/read";
import { badRequest } from "./remarks.js";

/** What can be analysed: a file's contents, an array of records or rows, a matrix, distances, or a finished tree. */
export type Input<Item = unknown> = readonly Item[] | Source | Dissimilarity | Dendrogram;

/** Options of metrics, engines, cuts, formats and readers: `halve` for all that have it, or `newick.halve` for one. */
export type PartOptions = Readonly<Record<string, unknown>>;

/** A plugin's cut or format by its name, with its options. */
export interface Named {
  readonly name: string;
  readonly [option: string]: unknown;
}

/** A further file, and how to read it. */
export interface Companion extends MetadataOptions {
  readonly source: Source;
  /** In a table of metadata, the column of labels. */
  readonly key?: string;
}

/** How to follow and to stop long work. */
export type Watch = Pick<RunOptions, "signal" | "onProgress">;

/** Which clusters are wanted of a tree. */
export interface Cutting {
  readonly cuts?: readonly (CutOptions | Cut | Named)[];
  /** Gives each item of noise the cluster of its nearest clustered item. */
  readonly fillNoise?: boolean;
  /** Limits the result to the clusters that hold these items, by their labels. */
  readonly focus?: readonly string[];
  /** Limits the result to the smallest subtree that holds these items, and cuts that. */
  readonly subtree?: readonly string[];
}

/** All that is asked of one run. Whatever is left out is chosen to suit the input. */
export interface Request<Item = never> extends Cutting, Watch {
  /** A metric's name, an expression such as `"haversine(lat, lon) / 10 + days(onset)"`, or a metric. */
  readonly metric?: string | MetricLike<Item>;
  readonly read?: ReadOptions;
  /** A label per item, in place of the input's own. */
  readonly labels?: readonly string[];
  /** Tables to join to the items by label. */
  readonly metadata?: Source | Companion | readonly Companion[];
  /** The last run's tree, or a table of its names: as a file, or loaded. */
  readonly previous?: Source | Companion | Dendrogram | NameTable;
  /** Columns that reports and tables show even if they are measured. */
  readonly show?: readonly string[] | "all";
  /** A column of known groups, against which cuts are scored. It is never measured. */
  readonly truth?: string;
  /** The formats that will be written. The run then does only what they need, which can be far faster. */
  readonly formats?: readonly (string | Named)[];
  readonly options?: PartOptions;
  /** `specifier` is what messages call a plugin, besides its name. */
  readonly plugins?: readonly (Plugin & { readonly specifier?: string })[];

  /** Clusters by the share of their so many nearest items, themselves included, that two items have in common. */
  readonly sharedNeighbours?: number;
  /** By default, what the cuts ask for. */
  readonly minSamples?: number;
  /** By default the highest cut, if the formats need no more. */
  readonly maxHeight?: number;
  /** The item at which Prim's order starts, by its index or its label. */
  readonly start?: number | string;
  readonly engine?: Engine | string;
  readonly engines?: readonly Engine[];
  readonly threads?: number;
  readonly describe?: RunOptions["describe"];
  /** Hears each remark as it is made. The result has them all too. */
  readonly onRemark?: (remark: Remark) => void;
}

const FIELDS = [
  ...["metric", "read", "labels", "metadata", "previous", "show", "truth", "formats", "options", "plugins"],
  ...["cuts", "fillNoise", "focus", "subtree", "sharedNeighbours", "minSamples", "maxHeight", "start"],
  ...["engine", "engines", "threads", "describe", "signal", "onProgress", "onRemark"],
];

/** Throws for a field that a request does not have, since a misspelt one would be ignored. */
export function checkRequest(request: Request): void {
  const stray = Object.keys(request).find((field) => !FIELDS.includes(field));
  if (stray !== undefined) {
    const advice = "The options of reading go in read, and those of a cut in cuts.";
    throw badRequest(
      `A request has no option ${JSON.stringify(stray)}. It has ${FIELDS.join(", ")}. ${advice}`,
    );
  }
  const { show = [], formats = [] } = request;
  if (show !== "all" && !Array.isArray(show)) throw badRequest('`show` must be a list of columns, or "all".');
  if (!Array.isArray(formats)) throw badRequest("`formats` must be a list.");
}

/** The request that follows one of a remark's answers. Options of a file or of parts are added to those given. */
export function answer<Asked extends Request<never>>(request: Asked, { changes }: Answer): Asked {
  const merged = Object.entries(changes).map(([field, change]) => {
    const given = Reflect.get(request, field);
    if (field === "read" || field === "options")
      return [field, { ...(given as object), ...(change as object) }];
    if (field !== "metadata" && field !== "previous") return [field, change];
    const revised = (file: unknown) => ({ ...toCompanion(file as Companion), ...(change as object) });
    return [field, isCompanionList(given) ? given.map(revised) : revised(given)];
  });
  return { ...request, ...Object.fromEntries(merged) };
}

export function toCompanion(given: Source | Companion): Companion {
  return typeof given === "object" && given !== null && "source" in given ? given : { source: given };
}

/** Tells a list of files from one table that is given as an array of records. */
export function isCompanionList(given: unknown): given is readonly Companion[] {
  const isFile = (source: unknown) =>
    typeof source === "string" ? source.includes("\n") : source instanceof Object;
  return Array.isArray(given) && given.every((entry) => isFile(entry?.source));
}
