/** The number of the next job and the number of jobs, in memory that all threads share. */
export type Queue = Int32Array<SharedArrayBuffer>;

export function createQueue(count: number): Queue {
  return new Int32Array(new SharedArrayBuffer(8)).fill(count, 1);
}

/** A job that no other thread has, or undefined if all are taken. */
export function claim(queue: Queue): number | undefined {
  if (Atomics.load(queue, 0) >= queue[1]) return undefined;
  const job = Atomics.add(queue, 0, 1);
  return job < queue[1] ? job : undefined;
}

export function countUnclaimed(queue: Queue): number {
  return queue[1] - Atomics.load(queue, 0);
}
