import { countCores } from "./host.js";
import { Seat } from "./seat.js";
import type { Task } from "./task.js";

/** A task's hold on its workers. */
export interface Hold {
  /** Sends a message to each of them. */
  post(message: unknown): void;
  /** Ends the task. Until this is called, its workers keep the process alive. */
  release(): void;
}

/** The process has one pool. A seat gets its worker with its first task, and loses it soon after its last. */
const seats: Seat[] = [];
let tasks = 0;

/** The most workers that a run gets, beside the calling thread, under its `threads` option. */
export function countWorkers(threads: number | undefined): number {
  const cores = countCores();
  return Math.min((threads ?? cores) - 1, cores);
}

/** Starts a first worker ahead of a run, so that it is ready once the items are. Left idle, it ends by itself. */
export function prepareWorker(threads: number | undefined): void {
  if (!(countWorkers(threads) >= 1)) return;
  seats[0] ??= new Seat();
  seats[0].prepare();
}

/**
 * Gives a task the `count` least busy workers of the process's pool, and never more than there are cores. Tasks
 * that share a worker take turns on it.
 */
export function enlist<Message>(task: Task<Message>, count: number): Hold {
  const id = tasks++;
  const cores = countCores();
  // One core is left to the calling thread, unless the caller asks for more.
  const open = Math.min(Math.max(count, cores - 1), cores);
  while (seats.length < open) seats.push(new Seat());
  const chosen = seats
    .slice(0, open)
    .sort((a, b) => a.load - b.load)
    .slice(0, count);
  for (const [member, seat] of chosen.entries()) seat.join(id, task as Task, member);
  return {
    post(message) {
      for (const seat of chosen) seat.post(id, message);
    },
    release() {
      for (const seat of chosen) seat.leave(id);
    },
  };
}
