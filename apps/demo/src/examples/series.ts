import { range } from "d3-array";
import { randomLcg, randomNormal } from "d3-random";

const STEPS = 64;
const EACH = 60;
const bump = (at: number, width: number) => Math.exp(-((at / width) ** 2));
/** Each shape's reading, by the steps from its middle. */
const SHAPES: Readonly<Record<string, (at: number) => number>> = {
  peak: (at) => 2 * bump(at, 3),
  "twin peaks": (at) => 2 * (bump(at - 6, 2.5) + bump(at + 6, 2.5)),
  "rise and dip": (at) => 2 * (bump(at + 4, 2.5) - bump(at - 4, 2.5)),
  "dip and rise": (at) => 2 * (bump(at - 4, 2.5) - bump(at + 4, 2.5)),
  plateau: (at) => 1 / (1 + (at / 9) ** 8),
};

/** Synthetic time series as CSV: a few shapes, each early or late, fast or slow, and with noise. */
export function writeSeries(): string {
  const random = randomLcg(6);
  const noise = randomNormal.source(random)(0, 0.05);
  const rows = Object.entries(SHAPES).flatMap(([shape, readingAt]) =>
    range(EACH).map(() => {
      const [middle, pace] = [STEPS / 2 + 28 * (random() - 0.5), 0.8 + 0.4 * random()];
      return [shape, ...range(STEPS).map((step) => (readingAt(pace * (step - middle)) + noise()).toFixed(2))];
    }),
  );
  const header = ["series", "shape", ...range(STEPS).map((step) => `t${step + 1}`)];
  return [header, ...rows.map((cells, index) => [`series_${index + 1}`, ...cells]), ""].join("\n");
}
