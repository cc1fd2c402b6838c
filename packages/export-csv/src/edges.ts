import { defineExporter } from "@primlink/core";
import { GUARD, toCsvField } from "./field.js";

/** Writes the n − 1 edges of the minimum spanning tree as CSV, in Prim's order. */
export const edges = defineExporter({
  name: "edges",
  title: "Spanning tree",
  description: "The minimum spanning tree as CSV: from, to, height",
  extensions: [".edges.csv"],
  options: { guard: GUARD },
  needs: () => ({ metadata: false }),
  *write(tree, options) {
    const { size, order, heights, attachedTo } = tree;
    const field = (item: number) => toCsvField(tree.labelOf(item), options);
    yield "from,to,height\n";
    for (let position = 1; position < size; position++) {
      yield `${field(attachedTo[position])},${field(order[position])},${heights[position]}\n`;
    }
  },
});
