import type { RunContext } from "@primlink/core";
import { Crew, type ShareOptions } from "./crew.js";
import type { Kernels } from "./job.js";
import { type Arrays, countBytes, importsOf, type Layout, MOST_BYTES, viewArrays } from "./layout.js";
import { allocate, compileOrDecline, NO_SHARED_MEMORY, NO_SIMD } from "./obstacles.js";
import { countWorkers } from "./pool/pool.js";
import type { Program } from "./program.js";

/** Kernels, the memory that they work on, and the threads that run them. */
export interface Team<L extends Layout, Exports> {
  readonly constants: L["constants"];
  readonly arrays: Arrays<L>;
  /** The kernels, to call on this thread. */
  readonly kernels: Exports;
  /** Calls `kernel(call, ...args)` for each call below `count`, spread over the threads in no set order. */
  share(kernel: keyof Exports & string, count: number, options: ShareOptions): Promise<void>;
}

/** What a team is to run. */
export interface Assignment<L extends Layout> {
  readonly program: Program;
  /** The memory that a number of threads need. */
  readonly layOut: (threads: number) => L;
  /** About how long one thread would need. */
  readonly seconds: number;
  /** Functions that kernels import from a module called `caller`. They exist only on the calling thread. */
  readonly calls?: Readonly<Record<string, (...args: number[]) => number>>;
}

/** Starting a worker costs about half of this, so less work does not pay for one. */
const SECONDS_PER_THREAD = 0.04;

/**
 * Sets up a team, lends it to `work`, and gives its workers back to the pool however that ends. It throws
 * `CANNOT_RUN` or `TOO_LARGE` where the kernels cannot run, and core then turns to another engine.
 */
export async function withTeam<L extends Layout, Exports, Result>(
  { program, layOut, seconds, calls = {} }: Assignment<L>,
  context: RunContext,
  work: (team: Team<L, Exports>) => Promise<Result>,
): Promise<Result> {
  const { module, isShared, hasSimd } = await compileOrDecline(program);
  const worthwhile = Math.floor(seconds / SECONDS_PER_THREAD);
  const wanted = Math.max(1, Math.min(1 + countWorkers(context.threads), worthwhile));
  let threads = isShared ? wanted : 1;
  while (threads > 1 && countBytes(layOut(threads), threads) > MOST_BYTES) threads--;
  // Runs that waited for the same compilation take their turns here.
  await context.checkpoint(0);
  const layout = layOut(threads);
  const bytes = countBytes(layout, threads);
  const memory = allocate(bytes, isShared);
  const imports = (thread: number) => ({ env: { memory }, layout: importsOf(layout, thread) });
  const { exports } = await WebAssembly.instantiate(module, { ...imports(0), caller: calls });
  const crew = new Crew(exports as Kernels, context);
  try {
    crew.hire(threads - 1, bytes, (member) => ({
      module,
      imports: imports(1 + member),
      calls: Object.keys(calls),
    }));
    const loss = hasSimd ? wanted > 1 && !isShared && NO_SHARED_MEMORY : worthwhile > 1 && NO_SIMD;
    await context.checkpoint(0, loss || undefined);
    return await work({
      constants: layout.constants,
      arrays: viewArrays(layout, memory.buffer),
      kernels: exports as Exports,
      share: (kernel, count, options) => crew.share(kernel, count, options),
    });
  } finally {
    crew.dismiss();
  }
}
