import { checkDistance, defineExporter, GUARD_OPTION, PrimlinkError, toCsvField } from "@primlink/core";

/** Writes the distance of every pair as a labelled square, with tabs. It is the one format that grows as n². */
export const distances = defineExporter({
  name: "distances",
  description: "The distances of the items in focus, or of all, as a labelled square with tabs",
  extensions: [".distances.tsv"],
  options: {
    limit: { type: "number", default: 5000, description: "The most items to write a square of" },
    guard: GUARD_OPTION,
  },
  needs: () => ({ wholeTree: false, metadata: false }),
  async *write(tree, { limit, guard }, _, { dissimilarity }) {
    if (!dissimilarity) {
      const message =
        "The distances format must measure the items, and a tree alone is not enough. Give their file.";
      throw new PrimlinkError("BAD_OPTION", message);
    }
    if (tree.size > limit) {
      const message = `The distances format stops at ${limit} items, and there are ${tree.size}. Keep to some clusters with \`focus\`, or pass \`distances.limit: ${tree.size}\`.`;
      throw new PrimlinkError("BAD_OPTION", message);
    }
    const labels = Array.from({ length: tree.size }, (_, item) => toCsvField(tree.labelOf(item), { guard }));
    const describe = (item: number) => JSON.stringify(tree.labelOf(item));
    // Each pair is measured in one order, so that the square is symmetric to the last digit.
    const between = (i: number, j: number) =>
      i === j ? 0 : checkDistance(dissimilarity.distance(Math.min(i, j), Math.max(i, j)), i, j, describe);
    yield `label\t${labels.join("\t")}\n`;
    for (const [row, label] of labels.entries()) {
      await dissimilarity.costly?.prepare(
        labels.map(() => row),
        [...labels.keys()],
      );
      yield `${label}\t${labels.map((_, column) => between(row, column)).join("\t")}\n`;
    }
  },
});
