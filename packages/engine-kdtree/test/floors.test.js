import { cluster, findNeighbours, floorAt, spanningTree } from "@primlink/core";
import { seededRandom } from "@primlink/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { kdtree } from "../src/index.js";

const engine = kdtree();
const norm = (first, count, p) => ({ op: "norm", first, count, p });
const differs = (axis) => ({ op: "differs", axis });
const scale = (factor, of) => ({ op: "scale", factor, of });

const COLUMNS = {
  noise: (random) => random(),
  few: (random) => Math.floor(3 * random()),
  decimals: (random) => Math.floor(40 * random()) / 10,
  "far off": (random) => 1e15 + Math.floor(50 * random()) / 4,
  "some missing": (random) => (random() < 0.2 ? NaN : Math.floor(9 * random())),
  "all missing": () => NaN,
  "any scale": (random) => Math.exp(1400 * (random() - 0.5)),
};

/** Items whose distance is a floor of their columns, and `hidden` more. It counts its calls. */
function withFloor(size, columns, floor, { hidden, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const rows = Array.from({ length: size }, () => columns.map((column) => column(random)));
  const gaps = new Float64Array(columns.length);
  const writePoint = (item, target, offset) => target.set(rows[item], offset);
  const dissimilarity = {
    size,
    calls: 0,
    distance(i, j) {
      dissimilarity.calls++;
      for (let axis = 0; axis < gaps.length; axis++) gaps[axis] = rows[i][axis] - rows[j][axis];
      return floorAt(floor, gaps) + (hidden?.(i, j) ?? 0);
    },
    geometry: { kind: "floor", dimensions: columns.length, writePoint, floor, isExact: !hidden },
  };
  return dissimilarity;
}

async function expectPrimsTree(dissimilarity, options) {
  const found = await cluster(dissimilarity, { ...options, engine });
  const expected = await cluster(dissimilarity, { ...options, engine: "prim" });
  expect(found.heights.toSorted()).toEqual(expected.heights.toSorted());
  expect(found.cores).toEqual(expected.cores);
  if (!options.minSamples)
    expect([found.order, found.attachedTo]).toEqual([expected.order, expected.attachedTo]);
}

const AXES = 4;
const { floor: anyFloor } = fc.letrec((tie) => ({
  floor: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.nat(AXES - 1).map(differs),
    fc
      .tuple(fc.nat(AXES - 1), fc.nat(AXES - 1), fc.constantFrom(1, 2, Infinity, 0.5, 1.5, 3))
      .map(([a, b, p]) => norm(Math.min(a, b), Math.abs(a - b) + 1, p)),
    fc.record({ op: fc.constant("scale"), factor: fc.constantFrom(0.1, 3, 1000), of: tie("floor") }),
    fc.record({ op: fc.constant("divide"), divisor: fc.constantFrom(0.3, 7), of: tie("floor") }),
    fc.record({
      op: fc.constant("rising"),
      apply: fc.constantFrom(Math.log1p, Math.floor, (value) => (value > 2 ? Infinity : value)),
      of: tie("floor"),
    }),
    fc.record({
      op: fc.constantFrom("sum", "sum", "max", "min"),
      of: fc.array(tie("floor"), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));
const anyItems = fc
  .record({
    size: fc.integer({ min: 40, max: 160 }),
    columns: fc.array(fc.constantFrom(...Object.values(COLUMNS)), { minLength: AXES, maxLength: AXES }),
    floor: anyFloor,
    hidden: fc.constantFrom(
      undefined,
      undefined,
      () => 0,
      (i, j) => ((i ^ j) & 3) / 10,
      (i, j) => ((i + j) % 7 ? 0 : Infinity),
    ),
    seed: fc.nat(),
  })
  .map(({ size, columns, floor, ...options }) => withFloor(size, columns, floor, options));

test(
  "the tree is Prim's to the last bit, for any floor",
  () =>
    fc.assert(
      fc.asyncProperty(
        anyItems,
        fc.record({
          minSamples: fc.constantFrom(undefined, undefined, 2, 5, 30),
          maxHeight: fc.constantFrom(undefined, undefined, 0, 1),
        }),
        expectPrimsTree,
      ),
      { seed: 1, numRuns: Number(process.env.RUNS ?? 150) },
    ),
  1e6,
);

test(
  "the neighbours are those of a scan, for any floor",
  () =>
    fc.assert(
      fc.asyncProperty(
        anyItems,
        fc.record({
          ranks: fc.constantFrom([1, 1], [2, 6], [30, 30], [1, 45]),
          from: fc.constantFrom(undefined, 1, 35),
        }),
        async (dissimilarity, query) => {
          const found = await findNeighbours({ dissimilarity }, query, { engine });
          expect(found.items.join()).toBe((await findNeighbours({ dissimilarity }, query)).items.join());
        },
      ),
      { seed: 2, numRuns: Number(process.env.RUNS ?? 40) },
    ),
  1e6,
);

const CASES = [COLUMNS.noise, COLUMNS.noise, COLUMNS.few];
const OUTBREAKS = { op: "max", of: [norm(0, 2, 2), scale(1000, differs(2))] };

test("an exact floor is left to the kernels", async () => {
  const dissimilarity = withFloor(5000, CASES, OUTBREAKS);
  await cluster(dissimilarity, { engine });
  // Core tries the floor on 32 pairs before the run and 32 edges after it, and the engine 66 of its heights.
  expect(dissimilarity.calls).toBe(64 + 66);
});

test("a plateau between categories is not measured pair by pair", async () => {
  const dissimilarity = withFloor(20_000, CASES, OUTBREAKS, { hidden: () => 0 });
  const { root } = await cluster(dissimilarity, { engines: [engine] });
  expect(root.height).toBe(1000);
  expect(dissimilarity.calls).toBeLessThan(20 * 20_000);
});

test("with a split, no pair before it is measured", async () => {
  const hidden = (i, j) => {
    if (i < 2900 && j < 2900) throw new Error(`${i} and ${j} are both before the split`);
    return (i ^ j) % 2;
  };
  const dissimilarity = withFloor(3000, CASES, scale(50, norm(0, 2, 1)), { hidden });
  const found = await spanningTree({ dissimilarity, split: 2900 }, { engine });
  expect(dissimilarity.calls).toBeLessThan(20 * 3000);
  const expected = await spanningTree({ dissimilarity, split: 2900 });
  expect(found.heights.toSorted()).toEqual(expected.heights.toSorted());
});

/** How many pairs each kernel has asked to be measured. */
async function measuredBy(work) {
  const counts = {};
  let running;
  const instantiate = WebAssembly.instantiate;
  const spy = vi.spyOn(WebAssembly, "instantiate").mockImplementation(async (module, imports) => {
    const measure = (a, b) => {
      counts[running] = (counts[running] ?? 0) + 1;
      return imports.caller.measure(a, b);
    };
    const { exports } = await instantiate(module, { ...imports, caller: { measure } });
    const get =
      (_, name) =>
      (...args) => {
        running = name;
        return exports[name](...args);
      };
    return { exports: new Proxy({}, { get }) };
  });
  await work().finally(() => spy.mockRestore());
  return counts;
}

const LOGS = {
  op: "sum",
  of: [{ op: "rising", apply: Math.log1p, of: norm(0, 2, 2) }, scale(0.1, differs(2))],
};

test.each([
  ["noise", CASES, {}],
  ["noise, under a ceiling", CASES, { maxHeight: 0.02 }],
  ["ties", [COLUMNS.decimals, COLUMNS.noise, COLUMNS["some missing"]], {}],
])(
  "on %s, a close floor guesses most pairs that are measured, and the tree is Prim's",
  async (_, columns, options) => {
    const dissimilarity = withFloor(2000, columns, LOGS, { hidden: (i, j) => ((i ^ j) % 50 ? 0 : 0.01) });
    const {
      confirmGuesses,
      listNeighbours = 0,
      offerSearched = 0,
    } = await measuredBy(() => expectPrimsTree(dissimilarity, options));
    expect(confirmGuesses).toBeGreaterThan(4 * (listNeighbours + offerSearched));
  },
);

test("guessing stops where the floor is loose", async () => {
  const dissimilarity = withFloor(8000, CASES, norm(0, 2, 2), {
    hidden: (i, j) => 0.005 * (1 + ((i ^ j) % 7)),
  });
  const { confirmGuesses, listNeighbours } = await measuredBy(() => cluster(dissimilarity, { engine }));
  expect(confirmGuesses).toBeLessThan(listNeighbours / 4);
});

test("guesses measure the same pairs on any number of threads", async () => {
  const dissimilarity = withFloor(30_000, CASES, LOGS, { hidden: () => 0 });
  const on = (threads) => measuredBy(() => cluster(dissimilarity, { engine, threads }));
  expect(await on(3)).toEqual(await on(1));
});

const weak = () => withFloor(1500, CASES, norm(0, 2, 2), { hidden: (i, j) => (i % 5 === j % 5 ? 0 : 1000) });

test("a floor that prunes only the short edges is not chosen", async () => {
  expect((await cluster(weak(), { engines: [engine] })).engine).toBe("prim");
});

test("if it is named all the same, it says so and measures little more than every pair", async () => {
  const [dissimilarity, notes] = [weak(), []];
  const { heights } = await cluster(dissimilarity, {
    engine,
    onProgress: ({ note }) => note && notes.push(note),
  });
  expect(heights.filter((height) => height >= 1000).length).toBe(4);
  expect(dissimilarity.calls).toBeLessThan((1.2 * 1500 ** 2) / 2);
  expect(notes).toEqual([expect.stringContaining("too few pairs")]);
});

test("a large exact floor, all ties, gives the same bytes on any number of threads", async () => {
  const columns = [COLUMNS.decimals, COLUMNS["far off"], COLUMNS["some missing"], COLUMNS.few];
  const floor = { op: "sum", of: [norm(0, 3, 1), scale(0.5, differs(3))] };
  const dissimilarity = withFloor(30_000, columns, floor);
  for (const minSamples of [1, 20]) {
    const alone = await cluster(dissimilarity, { engine, minSamples, threads: 1 });
    const { attachedTo } = await cluster(dissimilarity, { engine, minSamples, threads: 3 });
    expect(attachedTo.findIndex((item, p) => item !== alone.attachedTo[p])).toBe(-1);
  }
});

test("a malformed floor and a bad distance are clear errors", async () => {
  const malformed = withFloor(100, CASES, differs(3));
  await expect(cluster(malformed, { engine })).rejects.toMatchObject({ code: "BAD_GEOMETRY" });
  const negative = withFloor(100, CASES, differs(2), { hidden: () => -5 });
  await expect(cluster(negative, { engine })).rejects.toMatchObject({ code: "BAD_DISTANCE" });
});
