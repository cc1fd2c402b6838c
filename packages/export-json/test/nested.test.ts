import { hierarchy } from "d3-hierarchy";
import { expect, test } from "vitest";
import { toJson } from "../src/index.js";
import { samples, three } from "./samples.js";

const nested = (tree) => JSON.parse(toJson(tree, { form: "nested" }));

test("leaves have a name and an item, and merges have children", () => {
  const [a, b, c] = ["a", "b", "c"].map((name, item) => ({ name, item, height: 0, size: 1 }));
  expect(nested(three)).toEqual({
    height: 7,
    size: 3,
    children: [a, { height: 1, size: 2, children: [b, c] }],
  });
});

test.each(["one leaf", "awkward labels", "ties and duplicates", "groups at Infinity"])(
  "%s: d3-hierarchy finds the tree's own nodes",
  (name) => {
    const tree = samples[name];
    const root = hierarchy(nested(tree)).count();
    const found = [];
    root.eachBefore(({ data, value }) => found.push([Number(data.height), data.size, value]));
    expect(found).toEqual(Array.from(tree.nodes(), ({ height, size }) => [height, size, size]));
    expect(root.leaves().map(({ data }) => data.name)).toEqual(
      Array.from(tree.order, (i) => tree.labelOf(i)),
    );
  },
);

test("a chain of 200,000 nests all the way down", () => {
  let depth = 0;
  for (let node = nested(samples["a chain of 200,000"]); node.children; node = node.children[0]) depth++;
  expect(depth).toBe(199_999);
});
