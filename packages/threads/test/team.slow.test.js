import asc from "assemblyscript/asc";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { freshPool } from "./fresh-pool.js";

const KERNELS = `
  declare const visits: usize;
  declare const own: usize;
  export function visit(call: i32, pauseEvery: i32, spins: i32): bool {
    for (let spin = 0; spin < spins; spin++) store<i32>(own, load<i32>(own) * 3 + spin);
    store<u8>(visits + call, load<u8>(visits + call) + 1);
    return pauseEvery > 0 && call % pauseEvery == 0;
  }
  @external("caller", "twice") declare function twice(value: f64): f64;
  export function askCaller(value: i32): f64 { return twice(value) + 1; }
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

let withTeam;
let workers;
let notes;
beforeEach(async () => {
  ({ withTeam, workers } = await freshPool(4));
  notes = [];
});
afterEach(() => vi.restoreAllMocks() && vi.unstubAllGlobals());

const progress = [0, 1];
const layOut = () => ({
  constants: {},
  shared: { visits: [Uint8Array, 5000] },
  scratch: { own: [Int32Array, 1] },
});

const keepNote = (_, note) => void (note && notes.push(note));

function run(work, { threads = 3, seconds = 10, checkpoint = keepNote } = {}) {
  return withTeam(
    { program, layOut, seconds, calls: { twice: (value) => 2 * value } },
    { threads, checkpoint },
    work,
  );
}

const visitAll = (pauseEvery, onPause) => async (team) => {
  await team.share("visit", 5000, { args: [pauseEvery, 20_000], progress, onPause: () => onPause(team) });
  return new Set(team.arrays.visits);
};

test.each([1, 2, 4])("%i threads make every call once, and the workers then leave", async (threads) => {
  expect(await run(visitAll(0), { threads })).toEqual(new Set([1]));
  expect([workers.length, notes]).toEqual([threads - 1, []]);
  await workers.haveExited();
});

test("many runs at once share the workers, and each makes every call once", async () => {
  const runs = Array.from({ length: 6 }, () =>
    run(
      visitAll(97, () => {}),
      { threads: 4 },
    ),
  );
  expect(await Promise.all(runs)).toEqual(Array(6).fill(new Set([1])));
  expect(workers).toHaveLength(3);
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
  const meanwhile = () => Promise.reject(new Error("Bad point"));
  const work = (team) => team.share("visit", 5000, { args: [0, 20_000], progress, meanwhile });
  await expect(run(work)).rejects.toThrow("Bad point");
  expect(workers).toHaveLength(2);
  await workers.haveExited();
});

test("little work starts no thread", async () => {
  await run(visitAll(0), { seconds: 0.05 });
  expect(workers).toHaveLength(0);
});

test("without shared memory the calling thread does it all, and says why", async () => {
  vi.stubGlobal("SharedArrayBuffer", undefined);
  expect(await run(visitAll(0))).toEqual(new Set([1]));
  await run(() => {}, { threads: 1 });
  await run(() => {}, { seconds: 0.05 });
  expect(notes).toEqual([expect.stringMatching(/one thread.*Cross-Origin-Embedder-Policy/)]);
  expect(workers).toHaveLength(0);
});

test("where workers are forbidden the calling thread does it all, and says why", async () => {
  vi.spyOn(process.getBuiltinModule("node:worker_threads"), "Worker").mockImplementation(function refuse() {
    throw Object.assign(new Error("Access denied"), { code: "ERR_ACCESS_DENIED" });
  });
  expect(await run(visitAll(0))).toEqual(new Set([1]));
  expect(notes).toEqual([expect.stringMatching(/fewer threads.*--allow-worker/)]);
});

test("cancelling stops the workers", async () => {
  const checkpoint = (fraction) => (fraction > 0.3 ? Promise.reject(new Error("Cancelled")) : undefined);
  await expect(run(visitAll(0), { checkpoint })).rejects.toThrow("Cancelled");
  expect(workers).toHaveLength(2);
  await workers.haveExited();
});

test("a kernel that fails on a worker fails the run", async () => {
  const work = async (team) => {
    team.kernels.mark();
    await team.share("trapOnWorker", 3000, { progress });
  };
  const checkpoint = () => new Promise((resolve) => setTimeout(resolve, 1));
  await expect(run(work, { checkpoint })).rejects.toThrow(/worker thread failed.*unreachable/);
});

test("a kernel can call JavaScript on the calling thread", async () => {
  expect(await run(({ kernels }) => kernels.askCaller(20))).toBe(41);
});

const declines = (code, cause) => expect.objectContaining({ code, message: expect.stringMatching(cause) });
function refuse() {
  throw new Error("Refused");
}

test("without WebAssembly it declines", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  await expect(run(() => {})).rejects.toEqual(declines("CANNOT_RUN", /--jitless/));
});

test("where compiling is forbidden it declines, and names the policy", async () => {
  vi.spyOn(WebAssembly, "compile").mockRejectedValue(new Error("Refused"));
  await expect(run(() => {})).rejects.toEqual(declines("CANNOT_RUN", /did not compile here: Refused/));
  vi.spyOn(WebAssembly, "Module").mockImplementation(refuse);
  await expect(run(() => {})).rejects.toEqual(declines("CANNOT_RUN", /wasm-unsafe-eval/));
});

test("a memory that is refused is told from one that is too large", async () => {
  const needing = (bytes) => {
    const layOut = () => ({ constants: {}, shared: { visits: [Uint8Array, bytes] }, scratch: {} });
    return withTeam({ program, layOut, seconds: 0 }, { checkpoint() {} }, () => {});
  };
  await expect(needing(2 ** 32)).rejects.toEqual(declines("TOO_LARGE", /4\.1 GB.*limited to 4 GB/));
  vi.spyOn(WebAssembly, "Memory").mockImplementationOnce(refuse);
  await expect(needing(2 ** 24)).rejects.toEqual(declines("TOO_LARGE", /17 MB.*did not grant/));
  vi.spyOn(WebAssembly, "Memory").mockImplementation(refuse);
  await expect(needing(100)).rejects.toEqual(declines("CANNOT_RUN", /ulimit -v/));
});
