import { expect, test } from "vitest";
import { scaleHeights } from "../src/height-scale.js";

const scaleOf = (heights, isLog = false) => scaleHeights(Float64Array.from(heights), 300, isLog);
const labelsOf = ({ ticks }) => ticks.map(({ label }) => label).join(" ");

test.each([
  [[0.1, 0.93], "0 0.2 0.4 0.6 0.8 1"],
  [[0.29], "0 0.05 0.1 0.15 0.2 0.25 0.3"],
  [[439.5], "0 100 200 300 400 500"],
  [[1, 2], "0 1 2"],
  [[0], "0 1"],
  [[3.7e200], "0 1e200 2e200 3e200 4e200"],
  [[9.1e-200], "0 2e-200 4e-200 6e-200 8e-200 1e-199"],
  [[3, Infinity], "0 1 2 3 ∞"],
])("the heights %j get the ticks %s", (heights, labels) => {
  expect(labelsOf(scaleOf(heights))).toBe(labels);
});

test.each([
  [[0, 30, 439], "0 20 50 100 200 500"],
  [[2, 90_000], "0 1 10 100 1000 10000 100000"],
])("on a log axis the heights %j get the ticks %s", (heights, labels) => {
  expect(labelsOf(scaleOf(heights, true))).toBe(labels);
});

test.each([false, true])("every tick stands where its own height would (log: %s)", (isLog) => {
  for (const heights of [
    [0.003, 7],
    [1e-200, 1e200],
    [5, 5],
    [12, 4000, Infinity],
  ]) {
    const { ticks, rise, heightAt } = scaleOf(heights, isLog);
    for (const tick of ticks)
      expect(rise(Number(tick.label.replace("∞", "Infinity")))).toBeCloseTo(tick.rise, 6);
    for (const at of [0, 9, 150, 272]) expect(rise(heightAt(at))).toBeCloseTo(at, 6);
    expect(rise(heights.at(-1))).toBeLessThanOrEqual(300);
  }
});
