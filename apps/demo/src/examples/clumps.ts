import { range } from "d3-array";
import { randomLcg, randomNormal } from "d3-random";

/** Each clump's centre, its spread across and up, and its number of points. */
const CLUMPS = [
  [2, 7.5, 0.5, 0.5, 450],
  [4.2, 7.9, 0.18, 0.18, 150],
  [8, 7, 0.25, 0.9, 350],
  [3, 2.5, 1.1, 0.25, 400],
  [7.6, 2.2, 0.3, 0.3, 200],
  [5.4, 5, 0.15, 0.15, 80],
];
const NOISE = 500;

/** Synthetic clumps of unequal density among scattered points, as CSV. */
export function writeClumps(): string {
  const random = randomLcg(4);
  const normal = randomNormal.source(random)();
  const points = [
    ...CLUMPS.flatMap(([x, y, across, up, count]) =>
      range(count).map(() => [x + across * normal(), y + up * normal()]),
    ),
    ...range(NOISE).map(() => [10 * random(), 10 * random()]),
  ];
  const rows = points.map((point, index) => `point_${index + 1},${point.map((value) => value.toFixed(3))}`);
  return ["point,x,y", ...rows, ""].join("\n");
}
