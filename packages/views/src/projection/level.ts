import { mean, sum } from "d3-array";
import type { Places } from "./fan-out.js";

/** Turns some places until they spread most from left to right, as a plot does. */
export function level({ x, y }: Places): Places {
  const [middleX = 0, middleY = 0] = [mean(x), mean(y)];
  const covariance = sum(x, (_, node) => (x[node] - middleX) * (y[node] - middleY));
  const excess = sum(x, (_, node) => (x[node] - middleX) ** 2 - (y[node] - middleY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: x.map((_, node) => cos * x[node] + sin * y[node]),
    y: y.map((_, node) => cos * y[node] - sin * x[node]),
  };
}
