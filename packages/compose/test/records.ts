import { seededRandom } from "@primlink/testing";

const random = seededRandom(1);
const below = (limit) => Math.floor(limit * random());

/** Records full of ties and duplicates. */
export const records = Array.from({ length: 30 }, () => ({
  position: [below(5), below(5)],
  height: below(9),
  species: ["oak", "elm", "ash"][below(3)],
  soil: below(2) === 0,
  girth: below(4) === 0 ? null : below(50),
}));

export const bind = (metric, items) => metric.bind(items, (row) => `row ${row}`);
export const between = (metric, a, b) => bind(metric, [a, b]).distance(0, 1);
