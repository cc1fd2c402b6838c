import { cluster, costly } from "@primlink/core";
import { seededRandom } from "@primlink/testing";
import { expect } from "vitest";
import { byBounds } from "../src/index.js";

export const engines = [byBounds()];

/** Places on a grid of some side. A small one is full of ties and duplicates. */
export function places(size, side = 2 ** 20, seed = size) {
  const random = seededRandom(seed);
  const draw = () => Math.floor(side * random());
  return Array.from({ length: size }, (_, id) => ({ id, x: draw(), y: draw(), kind: draw() % 3 }));
}

export const blocks = (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
export const line = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** A costly metric that logs its calls, and that stops early wherever it may. */
export function logged(measure, claims = {}) {
  const log = { calls: 0, repeats: 0, stopped: 0, batches: [] };
  const seen = new Set();
  const distance = (a, b, limit) => {
    const pair = Math.min(a.id, b.id) * 2 ** 20 + Math.max(a.id, b.id);
    log.calls++;
    log.repeats += +seen.has(pair);
    seen.add(pair);
    if (measure(a, b) <= limit) return measure(a, b);
    log.stopped++;
    return limit * (1 + 2 ** -50) + 2 ** -1000;
  };
  const distances = async (pairs) =>
    log.batches.push(pairs.length) && pairs.map(([a, b]) => distance(a, b, Infinity));
  const { isAsync, ...rest } = claims;
  return { log, metric: costly({ ...(isAsync ? { distances } : { distance }), ...rest }) };
}

/** Expects the heights and the cores that Prim's algorithm finds under a plain metric. */
export async function expectExact(items, metric, plain, options = {}) {
  const tree = await cluster(items, { metric, engines, ...options });
  const expected = await cluster(items, { metric: plain, ...options });
  expect(tree.engine).toBe("by-bounds");
  expect([tree.heights.toSorted(), tree.cores]).toEqual([expected.heights.toSorted(), expected.cores]);
  const height = expected.heights.toSorted()[items.length >> 1];
  if (height < Infinity) expect(tree.cut({ height })).toEqual(expected.cut({ height }));
  return tree;
}
