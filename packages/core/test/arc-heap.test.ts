import fc from "fast-check";
import { expect, it } from "vitest";
import { arcHeap } from "../src/graph/arc-heap.js";
import { edgesOf, forAll } from "./inputs.js";

/** For each edge: its height, from few so that many tie, and how many pops follow its push. Long runs have none. */
const steps = fc.array(
  fc.tuple(
    fc.nat(40),
    fc.nat(60).map((draw) => (draw < 57 ? 0 : draw % 7)),
  ),
  {
    maxLength: 400,
    size: "max",
  },
);

it.each([
  ["in any order", (height: number) => height],
  ["shorter than the first", (height: number, edge: number) => (edge === 0 ? 100 : height)],
])("pops arcs by height and then by their ends, when they come %s", (_, heightOf) =>
  forAll(steps, (all) => {
    const edges = edgesOf(all.map(([height], edge) => [edge % 5, 5 + edge, heightOf(height, edge)]));
    const rank = (arc: number) => 1e6 * edges.heights[arc >> 1] + 1e3 * edges.from[arc >> 1] + (arc >> 1);
    const heap = arcHeap(edges);
    const waiting: number[] = [];
    const popBoth = () => expect(heap.pop()).toBe(waiting.sort((a, b) => rank(b) - rank(a)).pop() ?? -1);
    for (const [edge, [, pops]] of all.entries()) {
      waiting.push(2 * edge + (edge & 1));
      heap.push(2 * edge + (edge & 1));
      for (let pop = 0; pop < pops; pop++) popBoth();
    }
    for (let left = waiting.length; left >= 0; left--) popBoth();
  }),
);
