import { cluster, defineEngine, prim, widestGap } from "@primlink/core";
import { describe, expect, test } from "vitest";
import { field, maximum, minimum, project, scale, transform, weightedSum } from "../src/index.js";

const records = Array.from({ length: 40 }, (_, index) => ({ x: index * index, kind: index % 3 }));
const remark = { code: "SEEN", level: "note", text: "Seen.", answers: [] };

/** A metric with a geometry, a claim and a lesson that core has never heard of. */
const stranger = (geometry: object = { heightAt: Number }) =>
  field("x", {
    name: "stranger",
    bind(values, _, learnt = values.length) {
      const distance = (i, j) => Math.abs(values[i] - values[j]);
      const claims = { geometry: { kind: "line", gapOf: distance, ...geometry }, atMost: 1600 };
      return { size: values.length, distance, ...claims, learnt, review: () => [{ ...remark, learnt }] };
    },
  });
const kind = field("kind", (a, b) => +(a !== b));
const bind = (metric, learnt?) => metric.bind(records, String, learnt);

/** What an engine is shown of a dissimilarity. */
async function shown(dissimilarity, options = {}) {
  let seen: unknown;
  const run = (problem, context) => {
    seen = problem.dissimilarity;
    return prim.run(problem, context);
  };
  const spy = defineEngine({ name: "spy", description: "", create: () => ({ cost: () => 0, run }) });
  await cluster(dissimilarity, { engines: [spy()], ...options });
  return seen;
}

describe("a claim that core does not know", () => {
  test("reaches the engine through wrappers that keep the distance", async () => {
    const seen = await shown(bind(project((record) => record, stranger())), { maxHeight: 9 });
    expect(seen).toMatchObject({ atMost: 1600, geometry: { kind: "line", heightAt: Number } });
  });

  test("is dropped by those that change it", () => {
    for (const metric of [scale(2, stranger()), transform(Math.exp, stranger()), maximum(stranger(), kind)])
      expect(bind(metric).atMost).toBeUndefined();
  });

  test("outlasts the loss of one that was found untrue", async () => {
    const seen = await shown(bind(stranger({ heightAt: (gap) => 2 * gap })), { maxHeight: 9 });
    expect([seen.atMost, seen.geometry.kind, seen.geometry.heightAt]).toEqual([1600, "line", undefined]);
  });
});

test("a custom geometry outlasts a rise only if it says its heights", () => {
  expect(bind(scale(3, stranger())).geometry.heightAt(2)).toBe(6);
  expect(bind(scale(3, stranger({}))).geometry).toBeUndefined();
});

describe("lower bounds", () => {
  const nested = scale(
    2,
    maximum(
      kind,
      weightedSum([
        [0.25, stranger()],
        [1, kind],
      ]),
    ),
  );

  test("list the parts of sums and maxima, with every factor written in", async () => {
    const { lowerBounds } = await shown(bind(nested));
    expect(lowerBounds.map(({ distance }) => distance(0, 2))).toEqual([2]);
    expect(widestGap(lowerBounds[0].geometry, 5)).toBeCloseTo(10, 4);
    expect(bind(minimum(stranger(), kind)).lowerBounds).toBeUndefined();
  });

  test("are hidden from engines once a wrapper has made them untrue", async () => {
    const bound = bind(nested);
    expect((await shown({ ...bound, distance: (i, j) => bound.distance(i, j) / 9 })).lowerBounds).toEqual([]);
  });
});

test("the parts' remarks, and what they learnt, pass through a composition", () => {
  const metric = minimum(
    kind,
    transform(
      Math.sqrt,
      weightedSum([
        [2, stranger()],
        [1, kind],
      ]),
    ),
  );
  const { learnt } = metric.bind(records.slice(0, 7), String);
  expect(bind(metric, learnt).review({})).toEqual([{ ...remark, learnt: 7 }]);
});
