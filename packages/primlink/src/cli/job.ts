import { cluster, type Dendrogram, type Engine, type Metric } from "@primlink/core";
import type { Dataset, ItemDataset, SavedTree } from "@primlink/read";
import type { Catalog } from "../plugins/catalog.js";
import type { Part } from "../plugins/part.js";
import { blaming } from "./blame.js";
import { findItem } from "./find-item.js";
import type { Flags } from "./flags.js";
import { readInput } from "./input.js";
import { usageError } from "./report.js";
import { loadTree } from "./saved-tree.js";
import { checkSettings, configure, optionsFor, spell } from "./settings.js";
import { watch } from "./watch.js";

/** A file, read and ready to become a tree. A saved tree already is one. */
export interface Input extends Pick<Dendrogram, "size" | "labels"> {
  readonly buildTree: () => Promise<{ readonly tree: Dendrogram; readonly seconds?: number }>;
  /** Present unless the file holds distances or a tree. */
  readonly measured?: ChosenMetric & { readonly dataset: ItemDataset };
}

interface ChosenMetric {
  readonly part: Part<"metrics">;
  readonly metric: Metric<unknown>;
}

/** The flags that decide what the tree is. */
const BEFORE_THE_TREE = [
  "metric",
  "engine",
  "start",
  "label",
  "labels",
  "columns",
  "standardize",
  "missing",
  "minCalled",
  "countAll",
] as const;

/** What every command does first: from a file and the flags to a tree. */
export class Job {
  /** Finds the metric and the engines and tries their options, so that a mistake shows before a long read. */
  static async prepare(flags: Flags, catalog: Catalog, formats: readonly Part[] = []): Promise<Job> {
    const { engine, metric } = flags;
    const engines = await (engine === undefined ? catalog.all("engines") : catalog.named("engines", engine));
    const job = new Job(flags, catalog, formats, [engines].flat());
    if (metric !== undefined) job.asked = await job.chooseMetric(metric);
    return job;
  }

  private readonly engines: Engine[];
  /** The metric that the user named. */
  private asked?: ChosenMetric;

  private constructor(
    private readonly flags: Flags,
    private readonly catalog: Catalog,
    private readonly formats: readonly Part[],
    private readonly engineParts: readonly Part<"engines">[],
  ) {
    this.engines = engineParts.map((part) => {
      const engine = configure(part, flags.settings);
      return { ...engine, cost: (problem) => blaming(part, () => engine.cost(problem)) };
    });
  }

  async open(path: string): Promise<Input> {
    const file = await this.read(path);
    if (file.kind === "tree") {
      this.refuse(BEFORE_THE_TREE, "a finished tree");
      const tree = await loadTree(file, path, this.flags);
      return { size: tree.size, labels: tree.labels, buildTree: async () => ({ tree }) };
    }
    if (file.dissimilarity) this.refuse(["metric"], "distances");
    const measured = file.dissimilarity ? undefined : { dataset: file, ...(await this.metricFor(file)) };
    return { size: file.size, labels: file.labels, measured, buildTree: () => this.cluster(file, measured) };
  }

  /** Reads a file into the items that the user's metric takes. With `like`, they compare with an earlier file's. */
  read(path: string, like?: Dataset): Promise<Dataset | SavedTree> {
    const takes = this.asked && (this.asked.part.definition.takes ?? "vectors");
    // A file of labels belongs to the first file alone.
    return readInput(path, like ? { ...this.flags, labels: undefined } : this.flags, { takes, like });
  }

  private async cluster(dataset: Dataset, chosen: ChosenMetric | undefined): ReturnType<Input["buildTree"]> {
    const { labels, describe, dissimilarity, items } = dataset;
    const { threads, engine, quiet } = this.flags;
    const start = this.flags.start === undefined ? 0 : findItem(this.flags.start, dataset);
    const options = {
      labels,
      describe,
      threads,
      start,
      engine,
      engines: this.engines,
      metric: chosen?.metric,
    };
    const began = performance.now();
    const tree = await watch(
      { verb: "Clustering", quiet, metric: chosen?.part, engines: this.engineParts },
      (watched) => cluster(dissimilarity ?? (items as never), { ...options, ...watched }),
    );
    return { tree, seconds: (performance.now() - began) / 1000 };
  }

  /** The reader names the metric that suits a file, with options that say how it coded the items. */
  private async metricFor({ metric: suited }: ItemDataset): Promise<ChosenMetric> {
    const { asked } = this;
    if (asked && asked.part.definition.name !== suited?.name) return asked;
    if (suited) return this.chooseMetric(suited.name, suited.options);
    throw usageError("No metric is the usual one for these items. Choose one with --metric.");
  }

  private async chooseMetric(
    name: string,
    implied?: Readonly<Record<string, unknown>>,
  ): Promise<ChosenMetric> {
    const part = await this.catalog.named("metrics", name);
    checkSettings([part, ...this.engineParts, ...this.formats], this.flags.settings);
    // The reader has put codes in place of the file's values, so the user's would match the wrong ones.
    if (implied?.missing && "missing" in optionsFor(part, this.flags.settings)) {
      throw usageError("Missing values in this file are found as it is read. List them with --missing.");
    }
    return { part, metric: configure(part, this.flags.settings, implied) as Metric<unknown> };
  }

  /** Throws for a flag or an option that would silently do nothing, given what the file holds. */
  private refuse(idle: readonly (keyof Flags)[], contents: string): void {
    const flag = idle.find((name) => this.flags[name] !== undefined);
    if (flag) throw usageError(`The file holds ${contents}, so --${spell(flag)} has no use. Leave it out.`);
    checkSettings([...this.engineParts, ...this.formats], this.flags.settings);
  }
}
