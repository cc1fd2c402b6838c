import type { Edges } from "@primlink/core";
import type { Span } from "./plan.js";

/** Raised whenever a worker of one release could misread the coordinator of another. */
export const PROTOCOL = 1;

/** All runs share one BullMQ queue, so a worker serves whichever comes. */
export const QUEUE = { name: "jobs", prefix: "primlink" };

/** What a job asks for. It names its metric, and holds no code and no path. */
export interface JobData {
  readonly protocol: number;
  readonly run: string;
  readonly job: number;
  /** The options are a structured clone in base64: JSON would lose NaN and Infinity. */
  readonly metric: { readonly name: string; readonly options: string };
  readonly blocks: readonly Span[];
  /** The first item of each page of those blocks. */
  readonly pages: readonly number[];
}

/** What some jobs found. Items have the numbers that they have in the whole run. */
export interface Forest {
  readonly jobs: Uint32Array;
  /** A minimum spanning forest of the pairs that those jobs cover. */
  readonly edges: Edges;
  /** A few pairs as the worker measured them, for the coordinator to measure again. */
  readonly sample?: Edges;
}
