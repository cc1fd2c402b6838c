import type { Problem } from "@primlink/core";
import type { Shape } from "@primlink/threads/blocks";
import { type Parcel, packMetric } from "@primlink/threads/remake";
import type { Queue } from "./queue.js";
import type { Goal } from "./work.js";

/** All that a worker is told. */
export interface Brief extends Parcel {
  readonly shape: Shape;
  readonly goal: Goal;
  readonly queue: Queue;
}

/** What a worker posts for each job that it claimed, with nothing found if the metric failed; and at last null. */
export type Outcome = { readonly job: number; readonly found?: unknown } | null;

const PROBES = 4;

/** Writes the brief, or throws the reason why no worker could follow it. */
export function writeBrief(problem: Problem, shape: Shape, goal: Goal, queue: Queue): Brief {
  // The probes are pairs that are wanted anyway.
  const { size, split = size >> 1 } = shape;
  const probes = Array.from({ length: PROBES }, (_, probe): [number, number] => [
    Math.floor((probe * split) / PROBES),
    split + Math.floor((probe * (size - split)) / PROBES),
  ]);
  return { ...packMetric(problem, probes), shape, goal, queue };
}
