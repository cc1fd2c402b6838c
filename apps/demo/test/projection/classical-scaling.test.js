import { randomInt, randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { scaleClassically } from "../../src/projection/classical-scaling.js";

const scale = (size, distance) => scaleClassically({ size, distance }, Int32Array.from(Array(size).keys()));

test.each([1, 1e200, 1e-200])("recovers a plane from its distances, at a scale of %d", (unit) => {
  const coordinate = randomInt.source(randomLcg(1))(1000);
  const points = Array.from({ length: 300 }, () => [coordinate(), coordinate()]);
  const distance = (i, j) => Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]);
  const { x, y } = scale(300, (i, j) => distance(i, j) * unit);
  for (let i = 1; i < 300; i++) {
    expect(Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]) / unit).toBeCloseTo(distance(i, i - 1), 6);
  }
});

test.each([1, 2, 5])("puts %d identical items at the origin", (size) => {
  const { x, y } = scale(size, () => 0);
  expect([...x, ...y]).toEqual(Array(2 * size).fill(0));
});

test("has no answer where groups are infinitely far apart", () => {
  expect(scale(4, (i, j) => (i >> 1 === j >> 1 ? 1 : Infinity))).toBeUndefined();
});
