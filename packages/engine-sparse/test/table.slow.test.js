import { bindSets, bindSetTable } from "@primlink/compact-rows";
import { cluster, findNeighbours } from "@primlink/core";
import { sparse } from "@primlink/engine-sparse";
import { seededRandom } from "@primlink/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ceilingsOf, expectSameAcross, expectSameNeighbours, tabulate } from "./against-prim.js";

const engine = sparse();
const shapeOf = ({ order, heights, attachedTo, cores }) => ({ order, heights, attachedTo, cores });
afterEach(() => vi.restoreAllMocks());

/** Each item with its nearest, among points on a coarse grid in a few far groups: full of ties and copies. */
async function neighbourhoods(size, dimensions, width, side = 30) {
  const random = seededRandom(size + width);
  const points = Array.from({ length: size }, (_, item) =>
    Array.from({ length: dimensions }, () => 1000 * (item % 3) + Math.floor(side * random() ** 2)),
  );
  const distance = (i, j) =>
    points[i].reduce((sum, value, axis) => sum + Math.abs(value - points[j][axis]), 0);
  const { items } = await findNeighbours({ dissimilarity: { size, distance } }, { ranks: [1, width - 1] });
  return points.map((_, item) => [item, ...items.subarray(item * (width - 1), (item + 1) * (width - 1))]);
}

/** The sets as a table, which counts how often it is measured; and the same by another way, looked up. */
function bindBoth(rows) {
  const data = Int32Array.from(rows.flat());
  const bound = bindSetTable(
    { data, rows: rows.length, columns: rows[0].length },
    Math.max(...new Set(data)) + 1,
  );
  const lists = rows.map((row) => ({ indices: Int32Array.from(row.filter((member) => member >= 0)).sort() }));
  return [{ ...bound, distance: vi.fn(bound.distance) }, tabulate(bindSets(lists))];
}

/** Returns whether the overlaps were counted, which measures no edge. Core tries a few dozen pairs. */
async function expectPrims(table, plain, options) {
  table.distance.mockClear();
  const [found, expected] = [await cluster(table, { ...options, engine }), await cluster(plain, options)];
  expect(found.heights.toSorted()).toEqual(expected.heights.toSorted());
  expect(found.cores).toEqual(expected.cores);
  const measured = found.order.map((item, at) => {
    const other = found.attachedTo[at];
    if (other < 0 || found.heights[at] === Infinity) return 1;
    return (
      found.heights[at] ===
      Math.max(plain.distance(item, other), found.cores?.[item] ?? 0, found.cores?.[other] ?? 0)
    );
  });
  expect(measured).not.toContain(0);
  return table.distance.mock.calls.length < 100;
}

describe.each([
  [403, 2, 2],
  [500, 2, 9],
  [450, 6, 12],
  [330, 40, 30],
  [800, 3, 254],
])("%i items in %i dimensions, as sets of %i", async (size, dimensions, width) => {
  const [table, plain] = bindBoth(await neighbourhoods(size, dimensions, width));

  test.each([undefined, 5, 300])("have Prim's tree by counting, with minSamples %s", async (minSamples) => {
    const ceilings = ceilingsOf(await cluster(plain, { minSamples }));
    for (const maxHeight of [undefined, 0, 1, ...ceilings])
      expect(await expectPrims(table, plain, { minSamples, maxHeight })).toBe(true);
  });

  test("give the same bytes on three threads, and without SIMD", async () => {
    const alone = shapeOf(await cluster(table, { engine, minSamples: 4, threads: 1 }));
    expect(shapeOf(await cluster(table, { engine, minSamples: 4, threads: 3 }))).toEqual(alone);
    vi.spyOn(WebAssembly, "validate").mockReturnValue(false);
    expect(shapeOf(await cluster(table, { engine, minSamples: 4 }))).toEqual(alone);
  });
});

describe("the index takes over", async () => {
  const rows = await neighbourhoods(300, 2, 6);

  test.each([
    ["empty places", rows.map((row, item) => row.map((member, at) => (at > item % 7 ? -1 : member)))],
    ["members that are no items", rows.map((row) => row.map((member) => 7 * member))],
    ["a crowd of copies", await neighbourhoods(1500, 1, 3, 1)],
    ["sets too large for a byte", await neighbourhoods(300, 2, 255)],
  ])("for %s", async (_, sets) => {
    expect(await expectPrims(...bindBoth(sets), { minSamples: 3 })).toBe(false);
  });

  test("for neighbours and splits", async () => {
    const [table, plain] = bindBoth(rows);
    await expectSameNeighbours(table, plain, { ranks: [1, 4], from: 200 });
    await expectSameAcross({ dissimilarity: table, split: 100 }, plain);
  });
});

test("a table of the wrong shape is refused", async () => {
  const geometry = { kind: "set-table", sets: { data: [0], rows: 1, columns: 1 } };
  await expect(cluster({ size: 1, distance: () => 0, geometry }, { engine })).rejects.toThrow("Int32Array");
});
