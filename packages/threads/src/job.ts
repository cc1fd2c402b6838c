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
 * The source of a worker. It is text, so that no bundler has to find a worker file or can rewrite this one.
 * `port` has postMessage and onmessage. Its loop repeats `makeCall`.
 */
export const WORKER_SOURCE = `
let kernels;
port.onmessage = ({ data }) => {
  if (data.module) return void (kernels = new WebAssembly.Instance(data.module, data.imports).exports);
  if (!kernels) return;
  const { kernel, count, args, tally } = data;
  try {
    for (let call; (call = Atomics.add(tally, ${NEXT}, 1)) < count; ) {
      const isPause = kernels[kernel](call, ...args);
      const left = isPause ? Math.max(count - Atomics.exchange(tally, ${NEXT}, count), 0) : 0;
      if (isPause) Atomics.add(tally, ${LEFT}, left), Atomics.store(tally, ${IS_PAUSED}, 1);
      Atomics.add(tally, ${SETTLED}, 1 + left);
    }
    port.postMessage(null);
  } catch (error) {
    port.postMessage(String(error));
  }
};`;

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
