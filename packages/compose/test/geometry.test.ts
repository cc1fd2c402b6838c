import {
  field,
  fields,
  gower,
  maximum,
  minimum,
  precomputed,
  project,
  scale,
  transform,
  weightColumns,
  weightedSum,
} from "@primlink/compose";
import { cluster } from "@primlink/core";
import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { metricSuite } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { bind, records } from "./records.js";

const position = field("position", euclidean());
const height = field("height", euclidean());
const species = field("species", hamming());

/** Links records whose heights differ by 1 at most. */
const linked = {
  name: "linked",
  bind(items) {
    const distance = (i, j) => {
      const gap = Math.abs(items[i].height - items[j].height);
      return gap <= 1 ? gap + 1 : Infinity;
    };
    const pairs = items
      .flatMap((_, j) => items.slice(0, j).map((_, i) => [i, j]))
      .filter(([i, j]) => distance(i, j) < Infinity);
    const edges = {
      from: Int32Array.from(pairs, ([i]) => i),
      to: Int32Array.from(pairs, ([, j]) => j),
      heights: Float64Array.from(pairs, ([i, j]) => distance(i, j)),
    };
    return { size: items.length, distance, geometry: { kind: "graph", edges } };
  },
};

describe.each([
  ["a field", position, "points"],
  ["a field of codes", species, "codes"],
  ["a projection", project(({ position, height }) => [...position, height + 1], cosine()), "points"],
  ["a projection to bits", project(({ height }) => [height], hamming({ packed: true })), "bits"],
  ["a scaled metric", scale(0.1, position), "points"],
  ["weighted columns", field("position", weightColumns([10, 0.3], euclidean())), "points"],
  ["a transform", transform(Math.log1p, position), "points"],
  ["a transform with a plateau", transform((distance) => Math.min(distance, 2), species), "codes"],
  ["a scaled graph", scale(3, linked), "graph"],
  ["a transformed graph", transform(Math.sqrt, linked), "graph"],
  [
    "a sum with one term left",
    weightedSum([
      [2, position],
      [0, height],
    ]),
    "points",
  ],
  ["the maximum of one", maximum(species), "codes"],
  ["Gower on complete categories", gower({ species: "categorical", soil: "categorical" }), "codes"],
  [
    "a sum",
    weightedSum([
      [1, position],
      [2, height],
    ]),
    "floor",
  ],
  ["a maximum", maximum(position, height), "floor"],
  [
    "a sum with a bare function",
    weightedSum([
      [1, position],
      [1, (a, b) => +(a.soil !== b.soil)],
    ]),
    "floor",
  ],
  [
    "a sum of bare functions",
    weightedSum([
      [1, () => 1],
      [1, () => 2],
    ]),
    undefined,
  ],
  ["a maximum over a minimum", maximum(scale(0.3, height), minimum(position, scale(2, species))), "floor"],
  ["a scaled minimum", scale(3, minimum(position, minimum(height, species))), undefined],
  ["several fields", fields(["position", "height"], euclidean()), "points"],
  ["a minimum", minimum(position, species), undefined],
  [
    "a transformed sum",
    transform(
      Math.sqrt,
      weightedSum([
        [1, position],
        [1, height],
      ]),
    ),
    "floor",
  ],
  ["a graph whose Infinity is capped", transform((distance) => Math.min(distance, 1.5), linked), undefined],
  ["a table", field("species", precomputed([1, 5, 2], ["oak", "elm", "ash"])), undefined],
  ["Gower on mixed fields", gower({ height: "numeric", girth: "numeric", species: "categorical" }), "floor"],
  ["Gower on incomplete categories", gower({ species: "categorical", girth: "categorical" }), "floor"],
  [
    "Gower with a narrow range",
    gower({ height: { type: "numeric", range: 3, weight: 0.3 }, soil: "categorical" }),
    "floor",
  ],
  [
    "Gower on weighted categories",
    gower({ species: "categorical", soil: { type: "categorical", weight: 3 } }),
    "floor",
  ],
])("%s", (_, metric, kind) => {
  test(kind ? `keeps its ${kind}` : "has no geometry", () => {
    expect(bind(metric, records).geometry?.kind).toBe(kind);
  });

  for (const { name, run } of metricSuite(metric, records)) test(name, run);
});

test("an engine for points is offered a deep composition, and not a sum", async () => {
  const cost = ({ dissimilarity }) => (dissimilarity.geometry?.kind === "points" ? 0 : undefined);
  const engines = [{ name: "points", cost, run: () => ({ from: Int32Array.of(0), to: Int32Array.of(1) }) }];
  const deep = scale(2, transform(Math.sqrt, field("position", weightColumns([1, 5], euclidean()))));
  const chosen = async (metric) => (await cluster(records.slice(0, 2), { metric, engines })).engine;
  expect([await chosen(deep), await chosen(maximum(deep, height))]).toEqual(["points", "prim"]);
});
