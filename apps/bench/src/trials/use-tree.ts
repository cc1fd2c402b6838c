import { sum } from "d3-array";
import {
  cluster,
  clusters,
  type Dendrogram,
  type Dissimilarity,
  type Exporter,
  edges,
  genie,
  hdbscanCut,
  json,
  linkage,
  newick,
  svg,
} from "primlink";
import { type DataFile, load } from "../data/file.js";
import type { Findings, Time } from "../findings.js";

const write = (exporter: Exporter) => (tree: Dendrogram) =>
  sum(exporter.write(tree, [{ k: 10 }]), (chunk) => chunk.length);

/** Those that write text give its length. */
const OPERATIONS = {
  "cut-height": (tree: Dendrogram) => tree.cut({ height: 0.5 }),
  "cut-k": (tree: Dendrogram) => tree.cut({ k: 10 }),
  "cut-min-size": (tree: Dendrogram) => tree.cut({ minSize: 10, noise: true }),
  "cut-hdbscan": (tree: Dendrogram) => tree.cut(hdbscanCut({ minSize: 15 })),
  "cut-genie": (tree: Dendrogram) => tree.cut(genie({ k: 10 })),
  "to-linkage": (tree: Dendrogram) => tree.toLinkage(),
  newick: write(newick()),
  json: write(json()),
  svg: write(svg()),
  "clusters-csv": write(clusters()),
  "linkage-csv": write(linkage()),
  "edges-csv": write(edges()),
};

/** Building a tree from its edges, or something done to a new tree. */
export type Operation = "build" | keyof typeof OPERATIONS;

/** Times one operation on the tree whose edges are in a file. */
export async function run(
  { file, operation }: { file: DataFile; operation: Operation },
  time: Time,
): Findings {
  const graph = loadGraph(file);
  const labels = Array.from({ length: graph.size }, (_, item) => `item_${item}`);
  const build = () => cluster(graph, { labels });
  if (operation === "build") {
    await time(async () => (await build()).root);
    return {};
  }
  const tree = await build();
  const result = await time<unknown>(() => OPERATIONS[operation](tree));
  return typeof result === "number" ? { bytes: result } : {};
}

function loadGraph(file: DataFile): Dissimilarity {
  const { data, rows } = load(file);
  const from = new Int32Array(rows).map((_, e) => data[2 * e]);
  const to = new Int32Array(rows).map((_, e) => e + 1);
  const heights = new Float64Array(rows).map((_, e) => data[2 * e + 1]);
  const distance = (i: number, j: number) => {
    const e = Math.max(i, j) - 1;
    return from[e] === Math.min(i, j) ? heights[e] : Infinity;
  };
  return { size: rows + 1, distance, geometry: { kind: "graph", edges: { from, to, heights } } };
}
