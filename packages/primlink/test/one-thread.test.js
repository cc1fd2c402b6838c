import { afterEach, expect, test, vi } from "vitest";
import { cluster } from "../src/index.js";

afterEach(() => vi.restoreAllMocks());

/** The notes of a run of ten pairs, on four cores, where each pair moves a false clock on. */
async function notesOf(milliseconds, options) {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now);
  vi.spyOn(process.getBuiltinModule("node:os"), "availableParallelism").mockReturnValue(4);
  const metric = (a, b) => {
    now += milliseconds;
    return Math.abs(a - b);
  };
  const notes = [];
  const onProgress = ({ note }) => note && notes.push(note);
  expect((await cluster([1, 2, 4, 8, 16], { metric, onProgress, ...options })).engine).toBe("prim");
  return notes;
}

test("a long run of a bare function is told, once, how to get more threads", async () => {
  expect(await notesOf(1000)).toEqual([expect.stringMatching(/one thread.*defineMetric/)]);
});

test.each([
  [100, {}],
  [1000, { threads: 1 }],
  [1000, { engine: "prim" }],
])("a run of %d ms a pair with %j is not", async (milliseconds, options) => {
  expect(await notesOf(milliseconds, options)).toEqual([]);
});
