import { expect, test } from "vitest";
import { pickItem } from "../../src/scatter/pick-item.js";

const box = { left: 0, top: 0, right: 500, bottom: 500 };
const frameOf = (...points) => ({ box, xs: points.map(([x]) => x), ys: points.map(([, y]) => y) });

test("finds the nearest item, or the one whose large mark is under the pointer", () => {
  const frame = frameOf([10, 10], [60, 10]);
  expect(pickItem(frame, 48, 10)).toBe(1);
  expect(pickItem(frame, 48, 10, (item) => [40, 2][item])).toBe(0);
});

test("finds nothing out of reach or out of view", () => {
  expect(pickItem(frameOf([10, 10]), 200, 200)).toBeUndefined();
  expect(pickItem(frameOf([-2, 10]), 1, 10)).toBeUndefined();
});
