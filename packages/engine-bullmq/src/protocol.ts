import type { Edges } from "@primlink/core";
import type { Block, Result } from "@primlink/threads/blocks";

/** Raised whenever a worker of one release could misread the coordinator of another. */
export const PROTOCOL = 3;

/** All runs share one BullMQ queue, so a worker serves whichever comes. */
export const QUEUE = { name: "jobs", prefix: "primlink" };

/** What each job is to find: this many nearest neighbours, or else a forest, which may stop at a height. */
export interface Goal {
  readonly neighbours?: number;
  readonly maxHeight?: number;
}

/** What a job asks for. It names its metric, and holds no code and no path. */
export interface JobData {
  readonly protocol: number;
  readonly run: string;
  readonly job: number;
  /** The recipe is a structured clone in base64: JSON would lose NaN and Infinity. */
  readonly metric: { readonly name: string; readonly recipe: string };
  readonly goal: Goal;
  readonly blocks: readonly Block[];
  /** The first item of each page of those blocks, and then any page of what the metric learnt. */
  readonly pages: readonly number[];
}

/** What some jobs found, as Redis holds it. */
export interface StoredResult<Found = unknown> extends Result<Found> {
  /** A few pairs as the worker measured them, for the coordinator to measure again. */
  readonly sample?: Edges;
}
