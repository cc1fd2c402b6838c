import { beforeEach, expect, it, vi } from "vitest";
import { Bench } from "../src/bench.js";
import { timing } from "../src/format.js";
import { Standing } from "../src/standing.js";

const createBench = (signal?: AbortSignal) => new Bench({ repeats: 2, slow: 8, limit: 900 }, [], "", signal);
const script = (source: string) => [process.execPath, "--eval", `console.log("started"); ${source}`];
const reporting = (seconds: number, sums = {}) =>
  script(`console.log('${JSON.stringify({ seconds, sums })}')`);
const endless = script("setInterval(() => {}, 1000)");

beforeEach(() => vi.spyOn(console, "error").mockImplementation(() => {}).mockRestore);

it("repeats a quick run, but not a slow one", async () => {
  const standings = await createBench().race("job", { quick: reporting(1), slow: reporting(9) });
  expect(standings.map(({ runs }) => runs.length)).toEqual([2, 1]);
});

it("reports the median and the spread", () => {
  const standing = new Standing("any");
  standing.runs.push({ seconds: 9 }, { seconds: 1.2345 }, { seconds: 2 });
  expect(timing(standing)).toEqual(["2 s", "1.23–9 (3)"]);
});

it("accepts totals that agree to rounding", async () => {
  const bench = createBench();
  await bench.race("job", {
    one: reporting(9, { heights: 100, nearest: 7 }),
    other: reporting(9, { heights: 100 + 1e-11 }),
  });
  expect(bench.faults).toEqual([]);
});

it.each([
  [100, 100.000001],
  [0, null],
])("notes that totals of %s and %s disagree", async (one, other) => {
  const bench = createBench();
  await bench.race("job", { one: reporting(9, { heights: one }), other: reporting(9, { heights: other }) });
  expect(bench.faults).toEqual([`job: the sum of heights is ${one} by one, but ${other} by other.`]);
});

it("cuts off a run that has lost, which is no fault", async () => {
  const bench = createBench();
  const [standing] = await bench.race("job", { endless }, 0.05);
  expect([timing(standing)[0], standing.seconds, bench.faults]).toEqual(["over 0.05 s", Number.NaN, []]);
});

it("notes a failure and goes on", async () => {
  const bench = createBench();
  const standings = await bench.race("job", { broken: script('throw "no memory"'), sound: reporting(9) });
  expect(standings.map((standing) => timing(standing)[0])).toEqual(["failed", "9 s"]);
  expect(bench.faults).toEqual([expect.stringMatching(/job, broken: .*code 1.*no memory/s)]);
});

it("stops when it is interrupted", async () => {
  await expect(createBench(AbortSignal.timeout(50)).race("job", { endless })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});
