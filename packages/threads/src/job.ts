/** Calls of one kernel, numbered from `tally[NEXT]` up to `count`, that threads claim one at a time. */
export interface Job {
  readonly kernel: string;
  readonly count: number;
  /** What each call gets after its number. */
  readonly args: readonly number[];
  readonly tally: Int32Array;
}

/** The slots of a tally: the next call to claim, how many are settled, and how many of those a pause left out. */
export const NEXT = 0;
export const SETTLED = 1;
export const LEFT = 2;
export const IS_PAUSED = 3;

/** A kernel returns 1 to ask for a pause. */
export type Kernels = Readonly<Record<string, (...args: number[]) => number | undefined>>;

/**
 * What a worker does with kernels, as part of its source. `makeCall` is the one below. The worker says null when
 * it runs out of calls, or gives the text of an error.
 */
export const CALLS_SOURCE = `
function setUpKernels({ module, imports, calls, job }, desk) {
  const refuse = (name) => () => {
    throw new Error("only the calling thread can call " + name);
  };
  const caller = Object.fromEntries(calls.map((name) => [name, refuse(name)]));
  desk.kernels = new WebAssembly.Instance(module, { ...imports, caller }).exports;
  if (job) return makeCalls(job, desk);
}

function makeCall(kernels, { kernel, count, args, tally }) {
  const call = Atomics.add(tally, ${NEXT}, 1);
  if (call >= count) return false;
  const isPause = kernels[kernel](call, ...args);
  const left = isPause ? Math.max(count - Atomics.exchange(tally, ${NEXT}, count), 0) : 0;
  if (isPause) Atomics.add(tally, ${LEFT}, left), Atomics.store(tally, ${IS_PAUSED}, 1);
  Atomics.add(tally, ${SETTLED}, 1 + left);
  return true;
}

async function makeCalls(job, desk) {
  try {
    while (desk.kernels && !desk.isOver && unlessDoomed(() => makeCall(desk.kernels, job))) {
      const turn = Atomics.load(job.tally, ${NEXT}) < job.count && desk.turn();
      if (turn) await turn;
    }
    desk.post(null);
  } catch (error) {
    desk.post(String(error));
  }
}`;

/** Claims and makes one call. Returns false if none was left. */
export function makeCall(kernels: Kernels, { kernel, count, args, tally }: Job): boolean {
  const call = Atomics.add(tally, NEXT, 1);
  if (call >= count) return false;
  // To pause is to claim all the calls that are left, and settle them without making them.
  if (kernels[kernel](call, ...args)) {
    const left = Math.max(count - Atomics.exchange(tally, NEXT, count), 0);
    Atomics.add(tally, LEFT, left);
    Atomics.store(tally, IS_PAUSED, 1);
    Atomics.add(tally, SETTLED, left);
  }
  Atomics.add(tally, SETTLED, 1);
  return true;
}
