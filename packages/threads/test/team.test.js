import asc from "assemblyscript/asc";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { withTeam } from "../src/index.js";

const KERNELS = `
  declare const visits: usize;
  declare const own: usize;
  export function visit(call: i32, pauseEvery: i32, spins: i32): bool {
    for (let spin = 0; spin < spins; spin++) store<i32>(own, load<i32>(own) * 3 + spin);
    store<u8>(visits + call, load<u8>(visits + call) + 1);
    return pauseEvery > 0 && call % pauseEvery == 0;
  }
  export function mark(): void { store<u8>(own, 1); }
  export function trapOnWorker(): void { if (!load<u8>(own)) unreachable(); }`;

const program = {};
beforeAll(async () => {
  for (const [build, flags] of Object.entries({
    shared: "--enable threads --sharedMemory --maximumMemory 65536",
    simd: "-O",
    scalar: "-O0",
  })) {
    await asc.main(`layout.ts -o out.wasm --runtime stub --use abort= --importMemory ${flags}`.split(" "), {
      readFile: (name) => (name === "layout.ts" ? KERNELS : null),
      writeFile: (_, bytes) => Object.assign(program, { [build]: Buffer.from(bytes).toString("base64") }),
    });
  }
});
afterEach(() => vi.restoreAllMocks() && vi.unstubAllGlobals());

const progress = [0, 1];
const layOut = () => ({
  constants: {},
  shared: { visits: [Uint8Array, 5000] },
  scratch: { own: [Int32Array, 1] },
});

function run(work, { threads = 3, seconds = 10, checkpoint = () => undefined } = {}) {
  return withTeam({ program, layOut, seconds }, { threads, checkpoint }, work);
}

/** Records each worker that starts, and whether it has exited. */
function watchWorkers() {
  const workers = [];
  const module = process.getBuiltinModule("node:worker_threads");
  const { Worker } = module;
  vi.spyOn(module, "Worker").mockImplementation(function start(...args) {
    const worker = new Worker(...args);
    const state = { hasExited: false };
    workers.push(state);
    return worker.on("exit", () => Object.assign(state, { hasExited: true }));
  });
  return workers;
}

const visitAll = (pauseEvery, onPause) => async (team) => {
  await team.share("visit", 5000, { args: [pauseEvery, 20_000], progress, onPause: () => onPause(team) });
  return new Set(team.arrays.visits);
};

test.each([1, 2, 4])("%i threads make every call once, and none outlives the work", async (threads) => {
  const workers = watchWorkers();
  expect(await run(visitAll(0), { threads })).toEqual(new Set([1]));
  expect(workers).toEqual(Array(threads - 1).fill({ hasExited: true }));
});

test("in a pause the calls made are the first ones, and afterwards none is lost or repeated", async () => {
  const gaps = [];
  const onPause = ({ arrays: { visits } }) => gaps.push(visits.indexOf(0) - visits.lastIndexOf(1));
  expect(await run(visitAll(97, onPause))).toEqual(new Set([1]));
  expect(new Set(gaps)).toEqual(new Set([1]));
});

test("workers make calls while the calling thread does its other work, which it does once", async () => {
  const seen = [];
  await run(({ share, arrays: { visits } }) => {
    const meanwhile = async () => {
      while (!Atomics.load(visits, 0)) await new Promise((resolve) => setTimeout(resolve, 1));
      seen.push(visits[0]);
    };
    return share("visit", 5000, { args: [97, 100], progress, meanwhile });
  });
  expect(seen).toEqual([1]);
});

test("a failure of that other work stops the workers", async () => {
  const workers = watchWorkers();
  const meanwhile = () => Promise.reject(new Error("Bad point"));
  const work = (team) => team.share("visit", 5000, { args: [0, 20_000], progress, meanwhile });
  await expect(run(work)).rejects.toThrow("Bad point");
  expect(workers).toEqual([{ hasExited: true }, { hasExited: true }]);
});

test("little work starts no thread", async () => {
  const workers = watchWorkers();
  await run(visitAll(0), { seconds: 0.05 });
  expect(workers).toEqual([]);
});

test("without shared memory the calling thread does it all", async () => {
  const workers = watchWorkers();
  vi.stubGlobal("SharedArrayBuffer", undefined);
  expect(await run(visitAll(0))).toEqual(new Set([1]));
  expect(workers).toEqual([]);
});

test("where workers are forbidden the calling thread does it all", async () => {
  vi.spyOn(process.getBuiltinModule("node:worker_threads"), "Worker").mockImplementation(function refuse() {
    throw new Error("Access denied");
  });
  expect(await run(visitAll(0))).toEqual(new Set([1]));
});

test("cancelling stops the workers", async () => {
  const workers = watchWorkers();
  const checkpoint = (fraction) => (fraction > 0.3 ? Promise.reject(new Error("Cancelled")) : undefined);
  await expect(run(visitAll(0), { checkpoint })).rejects.toThrow("Cancelled");
  expect(workers).toEqual([{ hasExited: true }, { hasExited: true }]);
});

test("a kernel that fails on a worker fails the run", async () => {
  const work = async (team) => {
    team.kernels.mark();
    await team.share("trapOnWorker", 3000, { progress });
  };
  const checkpoint = () => new Promise((resolve) => setTimeout(resolve, 1));
  await expect(run(work, { checkpoint })).rejects.toThrow(/worker thread failed.*unreachable/);
});
