import { expect, vi } from "vitest";

/** The package with a pool that has no workers yet, on a machine of some cores, and the workers that it starts. */
export async function freshPool(cores) {
  vi.resetModules();
  vi.spyOn(process.getBuiltinModule("node:os"), "availableParallelism").mockReturnValue(cores);
  const workers = [];
  const module = process.getBuiltinModule("node:worker_threads");
  const { Worker } = module;
  vi.spyOn(module, "Worker").mockImplementation(function start(...args) {
    workers.push(new Worker(...args));
    return workers.at(-1);
  });
  workers.countAlive = () => workers.filter(({ threadId }) => threadId !== -1).length;
  workers.haveExited = () => vi.waitFor(() => expect(workers.countAlive()).toBe(0), { timeout: 60_000 });
  return { ...(await import("../src/index.js")), workers };
}
