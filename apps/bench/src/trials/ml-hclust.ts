import { agnes } from "ml-hclust";
import { type DataFile, loadRows } from "../data/file.js";
import type { Findings, Time } from "../findings.js";

/** Clusters by Euclidean distance with ml-hclust. */
export async function run({ file }: { file: DataFile }, time: Time): Findings {
  const rows = loadRows(file).map((row) => Array.from(row));
  const root = await time(() => agnes(rows, { method: "single" }));
  let heights = 0;
  root.traverse((node) => {
    heights += node.height;
  });
  return { sums: { heights } };
}
