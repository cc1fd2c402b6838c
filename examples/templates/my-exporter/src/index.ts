import { defineExporter, definePlugin, partition } from "primlink";

export const myExporter = defineExporter({
  name: "my-exporter",
  description: "Each item with its clusters, as JSON Lines in the tree's order",
  // The endings that choose it.
  extensions: [".my-exporter"],
  options: {
    heights: { type: "boolean", default: true, description: "Add the height at which each item is attached" },
  },
  // Yield pieces of any size. To walk the tree use tree.nodes(), not recursion: it can be as deep as it has leaves.
  *write(tree, options, cuts) {
    const partitions = cuts.map((cut) => partition(tree, cut));
    for (const [position, item] of tree.order.entries()) {
      const line = {
        label: tree.labelOf(item),
        // Noise is −1, which has no name.
        clusters: partitions.map(({ names, clusters }) => names[clusters[item]] ?? null),
        // JSON has no Infinity, and writes null.
        height: options.heights ? tree.heights[position] : undefined,
      };
      yield `${JSON.stringify(line)}\n`;
    }
  },
});

export default definePlugin({ name: "primlink-plugin-my-exporter", exporters: [myExporter] });
