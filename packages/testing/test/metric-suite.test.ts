import { costly, defineMetric, toArray } from "@primlink/core";
import { describe, expect, test } from "vitest";
import { metricSuite, seededRandom } from "../src/index.js";
import { KINDS, sampleMetric } from "../src/sample-metric.js";
import { smallSamples } from "../src/samples.js";
import { failures } from "./failures.js";

const random = seededRandom(1);
const rows = () => Array.from({ length: 20 }, () => [Math.floor(9 * random()), Math.floor(9 * random())]);
const manhattan = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
const straight = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

const declaring = (between, geometryOf) => ({
  name: "declared",
  bind(items) {
    const list = toArray(items);
    return { size: list.length, distance: (i, j) => between(list[i], list[j]), geometry: geometryOf(list) };
  },
});
const points = (write) => (list) => ({
  kind: "points",
  dimensions: 2,
  writePoint: (item, target, offset) => write(list[item], target, offset),
});
const copy = (row, target, offset) => target.set(row, offset);
const flat = (list) => ({
  data: Uint32Array.from(list.flatMap((row) => [...row])),
  rows: list.length,
  columns: 2,
});
const mismatches = (a, b) => +(a[0] !== b[0]) + +(a[1] !== b[1]);

describe("sound metrics pass", () => {
  test.each([
    ["a bare function", manhattan],
    ["points", declaring(straight, points(copy))],
    ["a step function of points", declaring((a, b) => Math.floor(straight(a, b) / 2.1), points(copy))],
    ["codes", declaring(mismatches, (list) => ({ kind: "codes", codes: flat(list), zeroIsMissing: false }))],
  ])("%s", async (_, metric) => {
    expect(await failures(metricSuite(metric, rows()))).toBe("");
  });

  test.each(KINDS)("the %s metric of the engine suite", async (kind) => {
    const { bind } = sampleMetric({ kind });
    for (const { items } of smallSamples(kind).filter(({ items }) => items.rows === 33)) {
      const [geometry] = metricSuite({ name: kind, bind }, items).filter(({ name }) => /geometry/.test(name));
      await geometry.run();
    }
  });
});

describe("broken metrics fail", () => {
  const noise = seededRandom(2);
  const oneEdge = { from: Int32Array.of(0), to: Int32Array.of(1), heights: Float64Array.of(1) };
  test.each([
    ["an asymmetric one", (a, b) => Math.max(0, a[0] - b[0]), /symmetric/],
    ["a negative one", (a, b) => manhattan(a, b) - 3, /from 0 to Infinity/],
    ["one that gives NaN", (a, b) => (a[0] === b[0] ? NaN : 1), /from 0 to Infinity/],
    ["one that gives text", (a, b) => `${manhattan(a, b)}`, /from 0 to Infinity/],
    ["a random one", (a, b) => manhattan(a, b) + 1e-14 * noise(), /every time/],
    ["one that sorts its items", (a, b) => manhattan(a.sort(), b.sort()), /unchanged/],
    [
      "one that measures indices",
      { name: "m", bind: () => ({ size: 20, distance: (i, j) => i + j }) },
      /order of the items/,
    ],
    [
      "one of the wrong size",
      { name: "m", bind: () => ({ size: 19, distance: () => 1 }) },
      /from 0 to Infinity/,
    ],
    ["one that takes only arrays", (a, b) => (Array.isArray(a) ? manhattan(a, b) : 0), /matrix/],
    ["Manhattan distance as points", declaring(manhattan, points(copy)), /geometry/],
    ["a distance that falls", declaring((a, b) => 99 - straight(a, b), points(copy)), /geometry/],
    [
      "points that all coincide",
      declaring(
        straight,
        points((_, target, at) => target.set([0, 0], at)),
      ),
      /geometry/,
    ],
    [
      "points that ignore the offset",
      declaring(
        straight,
        points((row, target) => target.set(row)),
      ),
      /geometry/,
    ],
    [
      "zeros wrongly missing",
      declaring(mismatches, (list) => ({ kind: "codes", codes: flat(list), zeroIsMissing: true })),
      /geometry/,
    ],
    ["codes as bits", declaring(mismatches, (list) => ({ kind: "bits", words: flat(list) })), /geometry/],
    [
      "a graph with edges left out",
      declaring(manhattan, () => ({ kind: "graph", edges: oneEdge })),
      /geometry/,
    ],
  ])("%s", async (_, metric, check) => {
    expect(await failures(metricSuite(metric, rows()))).toMatch(check);
  });
});

describe("a metric with a module", () => {
  const from = (source, between = manhattan) => {
    const module = `data:text/javascript,${encodeURIComponent(source)}`;
    return defineMetric({ name: "gap", description: "", module, create: () => between })();
  };
  const source = `export const gap = Object.assign(
    () => ({ bind: (rows) => ({ distance: (i, j) => (${manhattan})(rows[i], rows[j]) }) }),
    { definition: { name: "gap" } },
  );`;

  test("passes if the module gives the same metric", async () => {
    expect(await failures(metricSuite(from(source), rows()))).toBe("");
  });

  test.each([
    ["does not export it", from("export default {}")],
    ["cannot be imported", from("throw new Error()")],
    ["gives another metric", from(source, straight)],
  ])("fails if the module %s", async (_, metric) => {
    expect(await failures(metricSuite(metric, rows()))).toBe(
      "the gap metric can be made again from its module",
    );
  });
});

test("too few items are refused, since they would check nothing", () => {
  expect(() => metricSuite(manhattan, [[1, 2]])).toThrow(/fewer than 3/);
});

describe("floors, heights and minimums", () => {
  const norm = (p, count = 2) => ({ op: "norm", first: 0, count, p });
  const floored = (floor, more = {}, write = copy) =>
    declaring(manhattan, (list) => ({ ...points(write)(list), kind: "floor", floor, ...more }));
  const withHeight = (heightAt) => declaring(straight, (list) => ({ ...points(copy)(list), heightAt }));
  const leastOf = (between, ...parts) => ({
    name: "least",
    bind: (items) => ({
      ...declaring(between, () => undefined).bind(items),
      leastOf: parts.map((part) => part.bind(items)),
    }),
  });

  test.each([
    ["a weak floor", floored(norm(Infinity))],
    ["an exact floor", floored(norm(1), { isExact: true })],
    [
      "a floor with missing values",
      floored(norm(1), {}, ([x, y], target, offset) => target.set([x, y || NaN], offset)),
    ],
    ["a true height", withHeight(Number)],
    ["a true minimum", leastOf(straight, floored(norm(1)), withHeight(Number))],
  ])("%s passes", async (_, metric) => {
    expect(await failures(metricSuite(metric, rows()))).toBe("");
  });

  test.each([
    [
      "a floor that is too high",
      floored({ op: "scale", factor: 1.000001, of: norm(1) }),
      "The floor is untrue",
    ],
    ["a weak floor that claims to be exact", floored(norm(2), { isExact: true }), "The floor is not exact"],
    [
      "a floor that falls",
      floored({ op: "rising", apply: (gap) => (gap % 1) * 9, of: norm(1) }),
      "must never fall",
    ],
    ["a floor that is NaN", floored({ op: "rising", apply: () => NaN, of: norm(1) }), "The floor is untrue"],
    ["a floor beyond its axes", floored(norm(1, 3)), "within the 2 axes"],
    ["an unknown operation", floored({ op: "mean" }), "another op"],
    [
      "an infinite coordinate",
      floored(norm(1), {}, (_, target, offset) => target.set([0, -Infinity], offset)),
      "finite numbers or NaN",
    ],
    ["a wrong height", withHeight((gap) => gap * gap), "heightAt is untrue"],
    ["a wrong minimum", leastOf(manhattan, floored(norm(1)), withHeight(Number)), "leastOf is untrue"],
    ["a minimum with a wrong part", leastOf(straight, withHeight(Math.sqrt)), "heightAt is untrue"],
    [
      "codes with no zeroIsMissing",
      declaring(mismatches, (list) => ({ kind: "codes", codes: flat(list) })),
      "zeroIsMissing",
    ],
    [
      "codes in a Float64Array",
      declaring(mismatches, (list) => ({
        kind: "codes",
        codes: { ...flat(list), data: Float64Array.from(list.flat()) },
        zeroIsMissing: false,
      })),
      "Uint8Array",
    ],
    [
      "sets that rank otherwise",
      declaring(manhattan, (list) => ({ kind: "sets", words: flat(list) })),
      "sets geometry disagrees",
    ],
  ])("%s is caught", async (_, metric, message) => {
    const check = metricSuite(metric, rows()).find(({ name }) => name.includes("geometry"));
    await expect(check.run()).rejects.toThrow(message);
  });
});

async function runAll(metric) {
  for (const { run } of metricSuite(metric, rows())) await run();
}

describe("a costly metric", () => {
  const batch = (between) => async (pairs) => pairs.map(([a, b]) => between(a, b));

  test.each([
    { distance: (a, b, limit) => (manhattan(a, b) > limit ? Infinity : manhattan(a, b)) },
    { distances: batch(manhattan) },
  ])("passes with true claims: %o", async (way) => {
    expect(await failures(metricSuite(costly({ ...way, atLeast: straight, triangle: true }), rows()))).toBe(
      "",
    );
  });

  test.each([
    [{ distance: straight, atLeast: manhattan }, /atLeast is untrue: items \d+ and \d+/],
    [{ distances: batch(straight), atLeast: manhattan }, /atLeast is untrue/],
    [{ distance: (a, b) => straight(a, b) ** 2, triangle: true }, /triangle is untrue: .* from item \d+/],
    [{ distance: (a, b, limit) => Math.min(straight(a, b), limit) }, /limit is misused/],
    [
      { distance: (a, b, limit) => (straight(a, b) >= limit ? Infinity : straight(a, b)) },
      /limit is misused/,
    ],
    [{ distance: (a, b) => straight(a, b) + a[0] }, /once shuffled/],
  ])("fails with %o", async (options, message) => {
    await expect(runAll(costly(options))).rejects.toThrow(message);
  });
});

test("an untrue lower bound, or an untrue custom geometry, fails", async () => {
  const claiming = (claimsOf) => ({
    name: "claiming",
    bind(list) {
      const bound = (between) => ({ size: list.length, distance: (i, j) => between(list[i], list[j]) });
      return { ...bound(straight), ...claimsOf(bound(manhattan)) };
    },
  });
  const below = claiming((other) => ({ lowerBounds: [other] }));
  await expect(runAll(below)).rejects.toThrow(/lowerBounds is untrue/);
  const ranked = claiming(({ distance }) => ({ geometry: { kind: "mine", gapOf: distance } }));
  await expect(runAll(ranked)).rejects.toThrow(/mine geometry disagrees/);
});
