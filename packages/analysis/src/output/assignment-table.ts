import type { Assignment } from "@primlink/assign";
import { type CutOptions, type Dendrogram, toCsvField } from "@primlink/core";

const ROWS_PER_CHUNK = 2000;

interface TableOptions {
  readonly tree: Dendrogram;
  readonly cuts: readonly CutOptions[];
  /** Those of the new items. */
  readonly labels: readonly string[] | undefined;
  readonly guard: boolean | undefined;
}

/** An assignment as chunks of CSV. Clusters and scores are named as in the clusters table, and −1 is none. */
export function* tabulate(found: Assignment, { tree, cuts, labels, guard }: TableOptions): Generator<string> {
  const field = (text: string) => toCsvField(text, { guard });
  const placements = cuts.map((cut) => found.partition(cut));
  const scored = placements.filter(({ columns }) => columns);
  const scores = scored.flatMap(({ title, columns = {} }) =>
    Object.entries(columns).map(([name, values]) => ({
      title: scored.length > 1 ? `${title}_${name}` : name,
      values,
    })),
  );
  const toLine = (nearest: number, item: number) => {
    const fields = [
      field(labels?.[item] ?? String(item + 1)),
      field(tree.labelOf(nearest)),
      found.distances[item],
      ...placements.map(({ clusters, names }) => (clusters[item] < 0 ? -1 : field(names[clusters[item]]))),
      ...scores.map(({ values }) => values[item]),
    ];
    return `${fields.join()}\n`;
  };
  const titles = [...placements, ...scores].map(({ title }) => field(title));
  yield `${["label", "nearest", "distance", ...titles].join()}\n`;
  for (let first = 0; first < found.nearest.length; first += ROWS_PER_CHUNK) {
    const nearest = found.nearest.subarray(first, first + ROWS_PER_CHUNK);
    yield Array.from(nearest, (neighbour, at) => toLine(neighbour, first + at)).join("");
  }
}
