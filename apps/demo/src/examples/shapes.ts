import { randomLcg, randomNormal } from "d3-random";

type Curve = (along: number) => [x: number, y: number];

const { PI, cos, sin, sqrt } = Math;
const polar = (x: number, y: number, radius: number, angle: number): ReturnType<Curve> => [
  x + radius * cos(angle),
  y + radius * sin(angle),
];
const spiral =
  (start: number): Curve =>
  (t) =>
    polar(7.2, 2.4, 2.3 * sqrt(0.05 + 0.95 * t), start + 3.2 * PI * sqrt(0.05 + 0.95 * t));

const SHAPES: readonly [name: string, count: number, curve: Curve][] = [
  ["ring", 170, (t) => polar(2, 2.4, 1.9, 2 * PI * t)],
  ["hoop", 80, (t) => polar(2, 2.4, 0.85, 2 * PI * t)],
  ["spiral-a", 160, spiral(0)],
  ["spiral-b", 160, spiral(PI)],
  ["moon-a", 90, (t) => polar(3.7, 6.3, 1.8, PI * t)],
  ["moon-b", 90, (t) => polar(5.5, 7.1, 1.8, -PI * t)],
];

/** Synthetic points along curves that wind round one another, as CSV. */
export function writeShapes(): string {
  const jitter = randomNormal.source(randomLcg(1))(0, 0.055);
  const rows = SHAPES.flatMap(([name, count, curve]) =>
    Array.from({ length: count }, (_, index) => [
      `${name}_${index + 1}`,
      ...curve(index / count).map((value) => (value + jitter()).toFixed(3)),
    ]),
  );
  return ["point,x,y", ...rows, ""].join("\n");
}
