import { euclidean } from "@primlink/metric-euclidean";
import { expect, test, vi } from "vitest";
import { expectPrimsHeights } from "./against-prim.js";
import { centre, cloud, topics } from "./clouds.js";

/** The goals of the sweeps on one thread, in turn, and when the nearest were known. `isFull` fakes a lack of room before then. */
async function stepsOf(check, isFull) {
  const steps = [];
  const note = (step) => step === steps.at(-1) || steps.push(step);
  const instantiate = WebAssembly.instantiate;
  const spy = vi.spyOn(WebAssembly, "instantiate").mockImplementation(async (...args) => {
    const { exports } = await instantiate(...args);
    const sweepTile = (tile, goal) => {
      note(["rough", "tree", "nearest"][goal]);
      return exports.sweepTile(tile, goal) || (isFull && goal === 1 && !steps.includes("known"));
    };
    const putInnerEdgesFirst = () => note("known") && exports.putInnerEdgesFirst();
    return { exports: { ...exports, sweepTile, putInnerEdgesFirst } };
  });
  await check().finally(() => spy.mockRestore());
  return steps.join();
}

const overlapping = cloud(3400, 50, topics(1.6));
const withCopies = cloud(4000, 12, (row, column, noise) =>
  row % 9 ? topics(0.5)(row, column, noise) : centre(row % 700, column),
);

test.each([
  ["that overlap", overlapping, false, "rough,nearest,tree,known,tree"],
  ["with copies", withCopies, false, "rough,nearest,tree,known,tree"],
  ["with no room for the pairs across them", withCopies, true, "rough,nearest,tree,nearest,known,tree"],
])("one sweep across cells serves the cores and the tree, for cells %s", async (_, items, isFull, steps) => {
  const check = () => expectPrimsHeights(items, euclidean(), { minSamples: 6, threads: 1 });
  expect(await stepsOf(check, isFull)).toBe(steps);
});

test("groups too small to hold their items' neighbours get no cells of their own", async () => {
  // Each of their items would keep all its pairs across cells, for which there is no room.
  const items = cloud(
    4000,
    50,
    (row, column, noise) => centre(row % 4 ? row % 3 : 3 + (row % 1200) / 4, column) + noise(),
  );
  const check = () => expectPrimsHeights(items, euclidean(), { minSamples: 6, threads: 1 });
  expect(await stepsOf(check, false)).toBe("rough,nearest,tree,known,tree");
});
