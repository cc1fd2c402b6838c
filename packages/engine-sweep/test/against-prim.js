import { cluster, spanningForest, toArray } from "@primlink/core";
import { expect, vi } from "vitest";
import { sweep } from "../src/index.js";

export const engine = sweep();

export const sortedHeights = async (items, options) => (await cluster(items, options)).heights.toSorted();

export async function expectPrimsHeights(items, metric, options) {
  const expected = await sortedHeights(items, { metric, ...options });
  expect(await sortedHeights(items, { metric, engine, ...options })).toEqual(expected);
}

/** The same for the forest of the pairs between the items before a split and the rest, in which copies are linked too. */
export async function expectPrimsForest(items, metric, split, maxHeight) {
  const dissimilarity = metric.bind(items, String);
  const { size, distance } = dissimilarity;
  const context = { threads: 2, describe: String, checkpoint: () => undefined };
  const { from, to } = await engine.run({ dissimilarity, split, maxHeight }, context);
  const heights = Float64Array.from(from, (a, edge) => distance(a, to[edge]));
  const texts = toArray(items).map(String);
  const between = (a, b) => (a < split !== b < split || texts[a] === texts[b] ? distance(a, b) : Infinity);
  const expected = (await sortedHeights({ size, distance: between })).subarray(1);
  const wanted = (all) => all.filter((height) => height <= (maxHeight ?? Infinity));
  expect(wanted(spanningForest(size, [{ from, to, heights }]).heights.toSorted())).toEqual(wanted(expected));
}

/** In the order of assembly/filters.ts. */
const FILTERS = [
  "point tables",
  "point sketches",
  "bit tables",
  "code sketches",
  "walk",
  "settled stretches",
];

/** The paths that some work takes: the kernels that it calls on this thread, and the filters that any thread uses. */
export async function pathsOf(work) {
  const paths = new Set();
  const marks = [];
  const instantiate = WebAssembly.instantiate;
  const spy = vi.spyOn(WebAssembly, "instantiate").mockImplementation(async (module, imports) => {
    const { exports } = await instantiate(module, imports);
    marks.push(new Uint8Array(imports.env.memory.buffer, imports.layout.filtersUsed, FILTERS.length));
    return { exports: new Proxy({}, { get: (_, name) => paths.add(name) && exports[name] }) };
  });
  await work().finally(() => spy.mockRestore());
  return [...paths, ...FILTERS.filter((_, filter) => marks.some((used) => used[filter]))];
}

/** Runs a check, and fails if it did not take a path. */
export async function expectPath(path, check) {
  expect(await pathsOf(check)).toContain(path);
}

/** What a runtime may lack, and how to take it away. */
const FEATURES = {
  "shared memory": () => vi.stubGlobal("SharedArrayBuffer", undefined),
  SIMD: () => vi.spyOn(WebAssembly, "validate").mockReturnValue(false),
};

export async function expectSameBytesAnywhere(items, options) {
  const usual = await cluster(items, { ...options, engine, threads: 3 });
  for (const [feature, takeAway] of Object.entries(FEATURES)) {
    takeAway();
    const tree = await cluster(items, { ...options, engine }).finally(() => {
      vi.restoreAllMocks();
      vi.unstubAllGlobals();
    });
    expect(tree, `without ${feature}`).toEqual(usual);
  }
}

/** Has the probe of the processor give some result, so that a test takes the same path on any. */
export function probeGives(result) {
  return vi.spyOn(WebAssembly, "Instance").mockImplementation(
    class {
      exports = { f: () => result };
    },
  );
}
