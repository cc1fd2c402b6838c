import { graphml, hdbscanCut, partition } from "primlink";
import { expect, test } from "vitest";
import { askCurrent } from "./peers.js";
import { apart, labelled, samples } from "./samples.js";

const read = (tree, cuts, about) =>
  askCurrent("read_graphml.py", [...graphml().write(tree, cuts, about)].join(""));

test("networkx reads the spanning tree of the olive oils, with its clusters and scores", () => {
  const { tree } = samples.olive;
  const cut = hdbscanCut({ minSize: 15 });
  const { isTree, total, nodes } = read(tree, [{ minSize: 33 }, cut]);
  const { clusters, columns } = partition(tree, cut);
  const values = (name) => nodes.map(([, data]) => data[name]);
  expect(isTree).toBe(true);
  expect(total).toBeCloseTo(28551.926538532, 6);
  expect(new Set(values("min_size_33")).size).toBe(8);
  expect(values("hdbscan_min_size_15")).toEqual(
    Array.from(clusters, (cluster) => (cluster < 0 ? -1 : cluster + 1)),
  );
  expect(values("probability")).toEqual([...columns.probability]);
});

test("networkx reads awkward labels and metadata as they are", async () => {
  const labels = ["E. coli (K-12)", "007", "<b>&", 'a"b\r\nc', "]]>", "木 🌳"];
  const values = Float64Array.of(-1.5, Number.NaN, 1e200, 0, 0, 0);
  const metadata = [
    { name: '<"note">', type: "text", texts: labels },
    { name: "dose", type: "number", texts: Array.from(values, String), values },
  ];
  const { nodes } = read(await labelled(labels), [], { metadata });
  expect(nodes).toEqual(
    labels.map((label, item) => [
      label,
      { label, '<"note">': label, dose: item === 1 ? undefined : values[item] },
    ]),
  );
});

test("groups at Infinity are the graph's components", () => {
  expect(read(apart)).toMatchObject({ pieces: 2, total: 4 });
});
