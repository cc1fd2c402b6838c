import type { Assignment } from "@primlink/assign";
import type { CutOptions, Dendrogram } from "@primlink/core";
import { toCsvField, toCsvHeader } from "@primlink/export-csv";

const ROWS_PER_CHUNK = 2000;

interface TableOptions {
  readonly tree: Dendrogram;
  readonly cuts: readonly CutOptions[];
  /** Those of the new items. */
  readonly labels: readonly string[] | undefined;
  readonly guard: boolean | undefined;
}

/** An assignment as chunks of CSV. Clusters count from 1, as in the clusters table, and −1 is none. */
export function* tabulate(found: Assignment, { tree, cuts, labels, guard }: TableOptions): Generator<string> {
  const columns = cuts.map((cut) => found.cut(cut).map((cluster) => (cluster < 0 ? cluster : cluster + 1)));
  const toLine = (nearest: number, item: number) => {
    const names = [labels?.[item] ?? String(item + 1), tree.labelOf(nearest)];
    const numbers = [found.distances[item], ...columns.map((column) => column[item])];
    return `${names.map((name) => toCsvField(name, { guard })).join()},${numbers.join()}\n`;
  };
  yield `${["label", "nearest", "distance", ...cuts.map(toCsvHeader)].join()}\n`;
  for (let first = 0; first < found.nearest.length; first += ROWS_PER_CHUNK) {
    const nearest = found.nearest.subarray(first, first + ROWS_PER_CHUNK);
    yield Array.from(nearest, (neighbour, at) => toLine(neighbour, first + at)).join("");
  }
}
