import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { kdSearch } from "../src/kd-search.js";
import { scan } from "../src/scan.js";

const SIZE = 600;
const QUERIES = 150;
const random = seededRandom(11);
const whole = (below) => Math.floor(below * random());

/** Draws a coordinate of a clustered or a new point. */
const coordinates = {
  "distinct points": () => random(),
  "many duplicates, with new points level between them": (isNew) => 1 + whole(4) + (isNew ? whole(2) / 2 : 0),
  "identical points": (isNew) => (isNew ? 1 + whole(2) : 1),
  "points near 1e200": () => 1e200 * (1 + whole(50)),
  "points near 1e-200": () => 1e-200 * (1 + whole(50)),
  "subnormal points": () => 5e-324 * (1 + whole(50)),
  "points whose differences overflow": () => 1.7e308 * (2 * random() - 1),
  "small offsets from 1e9": () => 1e9 + whole(40) / 1000,
};

function bind(metric, dimensions, draw) {
  const points = Array.from({ length: SIZE + QUERIES }, (_, item) =>
    Array.from({ length: dimensions }, () => draw(item >= SIZE)),
  );
  return metric.bind(points, String);
}

/** Holds every answer against a scan's, and returns how many there were. */
async function countAnswers({ geometry, distance }, allowance = Infinity) {
  const search = kdSearch(geometry, distance, SIZE, allowance);
  let answers = 0;
  for (let query = SIZE; query < SIZE + QUERIES; query++) {
    const found = search(query);
    if (!found) continue;
    expect(found).toMatchObject(await scan(query, SIZE, distance, () => undefined));
    answers++;
  }
  return answers;
}

test.each(Object.keys(coordinates))("%s: the k-d tree finds just what a scan finds", async (name) => {
  for (const dimensions of [1, 2, 3, 5]) {
    expect(await countAnswers(bind(euclidean(), dimensions, coordinates[name]))).toBe(QUERIES);
  }
});

test("scales mixed from 1e-200 to 1e200 give a scan's answer or none", async () => {
  const draw = () => (random() - 0.5) * 10 ** (whole(400) - 200);
  expect(await countAnswers(bind(euclidean(), 2, draw))).toBeGreaterThan(QUERIES / 2);
});

test("under cosine, multiples of one direction are told apart as the metric does", async () => {
  expect(await countAnswers(bind(cosine(), 3, () => (1 + whole(6)) / 10))).toBe(QUERIES);
});

test("a metric that is level over a range of distances still gets the first of the nearest", async () => {
  const { geometry, distance } = bind(euclidean(), 2, random);
  expect(await countAnswers({ geometry, distance: (i, j) => Math.ceil(10 * distance(i, j)) })).toBe(QUERIES);
});

test("where rounding makes all points equally far, it leaves the work to a scan", async () => {
  expect(await countAnswers(bind(euclidean(), 2, (isNew) => (isNew ? 1e30 : random())))).toBe(0);
});

test("far queries use up the allowance, and near ones do not", async () => {
  expect(
    await countAnswers(
      bind(euclidean(), 2, (isNew) => random() + 50 * isNew),
      120,
    ),
  ).toBeLessThan(QUERIES / 4);
  expect(await countAnswers(bind(euclidean(), 2, random), 120)).toBe(QUERIES);
});
