import type { Suite } from "../bench.js";
import { megabytes, TIMING, timing } from "../format.js";
import { trial } from "../trial.js";
import type { Operation } from "../trials/use-tree.js";

const OPERATIONS: Operation[] = [
  "build",
  "cut-height",
  "cut-k",
  "cut-min-size",
  "cut-hdbscan",
  "cut-genie",
  "to-linkage",
  "newick",
  "json",
  "svg",
  "clusters-csv",
  "linkage-csv",
  "edges-csv",
];

const TARGETS: Record<string, string> = { "cut-hdbscan": "0.5 s" };

/** What can be done with a large tree, and how fast. */
export const tree: Suite = {
  name: "tree",
  description:
    "Building a dendrogram from its edges, then cutting or exporting it. The text is not written to disk.",
  cases: OPERATIONS,
  headings: ["Tree", "Leaves", "Operation", ...TIMING, "Text", "Peak memory", "At most"],
  async *rows(bench) {
    const wanted = OPERATIONS.filter((operation) => bench.wants(operation));
    for (const kind of ["bushy", "chain"] as const) {
      const file = await bench.generate({ kind, rows: 999_999, columns: 2 });
      const commands = wanted.map((operation) => [operation, trial("use-tree", { file, operation })]);
      for (const standing of await bench.race(kind, Object.fromEntries(commands))) {
        const sizes = [standing.findings.bytes, standing.peakBytes].map(megabytes);
        yield [
          kind,
          (file.rows + 1).toLocaleString("en"),
          standing.name,
          ...timing(standing),
          ...sizes,
          TARGETS[standing.name] ?? "",
        ];
      }
    }
  },
};
