import { defineExporter } from "@primlink/core";

/** Writes SciPy's linkage matrix as CSV, with no header and in full precision. */
export const linkage = defineExporter({
  name: "linkage",
  title: "Linkage matrix",
  description: "SciPy's linkage matrix as CSV",
  extensions: [".linkage.csv"],
  needs: () => ({ metadata: false }),
  *write(tree) {
    for (const [first, second, height, size] of tree.toLinkage())
      yield `${first},${second},${height},${size}\n`;
  },
});
