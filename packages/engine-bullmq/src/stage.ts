import { createHash } from "node:crypto";
import { serialize } from "node:v8";
import type { Cores, DescribeItem } from "@primlink/core";
import type { Block, Fold } from "@primlink/threads/blocks";
import { LEARNT_PAGE, writePage } from "./pages.js";
import { type Goal, type JobData, PROTOCOL } from "./protocol.js";
import type { Run } from "./run.js";
import { pagesOf, type Survey } from "./survey.js";

/** One pass over a run's pairs. A run has one for its tree, and with `minSamples` one before that for the cores. */
export class Stage<Found = unknown> {
  /** A hash of all that decides the jobs. The same command finds its earlier work, and no other does. */
  readonly name: string;
  readonly #pages: ReadonlyMap<Block, readonly Block[]>;

  constructor(
    readonly run: Run,
    survey: Survey,
    readonly goal: Goal,
    readonly fold: Fold<Found>,
    readonly cores?: Cores,
  ) {
    const { shape, blocks } = fold.plan;
    this.name = hashOf([nameRun(run, survey), goal, shape], cores?.heights);
    this.#pages = new Map(blocks.map((block) => [block, pagesOf(block, survey)]));
  }

  get pages(): Block[] {
    return this.#pagesOf([...this.#pages.keys()]);
  }

  /** A page as bytes. */
  writePage(page: Block, describe: DescribeItem): Buffer {
    if (page !== LEARNT_PAGE) return writePage(this.run.items, this.cores, page, describe);
    return serialize({ learnt: this.run.dissimilarity.learnt });
  }

  #pagesOf(blocks: readonly Block[]): Block[] {
    const pages = blocks.flatMap((block) => this.#pages.get(block) ?? []);
    return this.run.dissimilarity.learnt === undefined ? pages : [...pages, LEARNT_PAGE];
  }

  /** What a worker needs to know to do one job. */
  describeJob(job: number): JobData {
    const blocks = this.fold.plan.blocksOf(job);
    const pages = this.#pagesOf(blocks).map(({ start }) => start);
    return {
      protocol: PROTOCOL,
      run: this.name,
      job,
      metric: this.run.metric,
      goal: this.goal,
      blocks,
      pages,
    };
  }
}

/** Names a run by what it asks, however that is cut into jobs. */
export function nameRun({ metric, split, maxHeight, minSamples }: Run, { digest }: Survey): string {
  return hashOf([PROTOCOL, digest, metric, split, maxHeight, minSamples]);
}

function hashOf(facts: unknown, numbers: Float64Array = new Float64Array()): string {
  return createHash("sha256").update(JSON.stringify(facts)).update(numbers).digest("hex").slice(0, 32);
}
