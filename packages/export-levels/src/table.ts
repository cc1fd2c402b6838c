import { defineExporter, GUARD_OPTION, toCsvField } from "@primlink/core";
import { listLevels } from "./levels.js";

const COUNTS = ["height", "clusters", "singles", "largest"] as const;
const SCORES = ["precision", "recall", "f1"] as const;

/** Writes a row per height as CSV: what a cut there gives, and with known groups, how right it is. */
export const levels = defineExporter({
  name: "levels",
  description: "A row per height as CSV: the clusters that it gives, a pair that joins there, and its scores",
  extensions: [".levels.csv"],
  options: { guard: GUARD_OPTION },
  needs: () => ({ metadata: false }),
  *write(tree, options, _, { truth }) {
    const scores = truth ? SCORES : [];
    yield `${[...COUNTS, "label_a", "label_b", ...scores].join(",")}\n`;
    for (const level of listLevels(tree, truth)) {
      const cell = (name: keyof typeof level) => (Number.isNaN(level[name]) ? "" : level[name]);
      const labels = level.pair.map((item) => toCsvField(tree.labelOf(item), options));
      yield `${[...COUNTS.map(cell), ...labels, ...scores.map(cell)].join(",")}\n`;
    }
  },
});
