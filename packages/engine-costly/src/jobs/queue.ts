import type { Board } from "../board.js";
import type { Task } from "./jobs.js";

// Jobs are numbered on from round to round, and a round lasts until all of them are done. So whoever holds a job
// sees the board as it was when that round opened.
const NEXT = 0;
const END = 1;

/** Opens a round, and gives the number of its first job. */
export function openRound({ queue, task: written }: Board, task: Task, jobs: number): number {
  const first = queue[END];
  written.set([first, jobs, ...task]);
  Atomics.store(queue, END, first + jobs);
  Atomics.notify(queue, END);
  return first;
}

/** The number of a job that no other thread has, or undefined if all are taken. */
export function claim({ queue }: Board): number | undefined {
  for (
    let next = Atomics.load(queue, NEXT);
    next < Atomics.load(queue, END);
    next = Atomics.load(queue, NEXT)
  ) {
    if (Atomics.compareExchange(queue, NEXT, next, next + 1) === next) return next;
  }
  return undefined;
}

export function readRound(board: Board): { first: number; jobs: number; task: Task } {
  const [first, jobs, ...task] = board.task;
  return { first, jobs, task: task as Task };
}

/** Blocks a worker until there is a job to claim, or for some milliseconds. */
export function awaitRound({ queue }: Board, milliseconds: number): void {
  Atomics.wait(queue, END, Atomics.load(queue, NEXT), milliseconds);
}
