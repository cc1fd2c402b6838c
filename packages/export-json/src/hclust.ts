import type { Dendrogram, LinkageRow } from "@primlink/core";
import { writeDocument } from "./document.js";

/** The fields of R's hclust object, where item i is −(i + 1) and the merge in row r is r + 1. */
export function writeHclust(tree: Dendrogram): Iterable<string> {
  const { size } = tree;
  const linkage = tree.toLinkage();
  const numberInR = (cluster: number) => (cluster < size ? -(cluster + 1) : cluster - size + 1);
  return writeDocument({
    merge: linkage.map((row) => [numberInR(row[0]), numberInR(row[1])]),
    // "Inf" is the spelling that jsonlite reads as a number.
    height: linkage.map((row) => (row[2] < Infinity ? row[2] : "Inf")),
    order: leafOrder(linkage).map((item) => item + 1),
    labels: tree.labels,
    method: "single",
    "dist.method": tree.metric,
  });
}

/** The items from left to right when each merge has its first cluster on the left, as R draws them. */
function leafOrder(linkage: readonly LinkageRow[]): Int32Array {
  const size = linkage.length + 1;
  const starts = new Int32Array(2 * size - 1);
  for (let row = size - 2; row >= 0; row--) {
    const [first, second] = linkage[row];
    starts[first] = starts[size + row];
    starts[second] = starts[first] + (first < size ? 1 : linkage[first - size][3]);
  }
  const order = new Int32Array(size);
  for (let item = 0; item < size; item++) order[starts[item]] = item;
  return order;
}
