import { writeFileSync } from "node:fs";
import { defineEngine, definePlugin, prim } from "@primlink/core";

/** Lets a check see the distances that the command hands to its engine. */
const everyPair = defineEngine({
  name: "every-pair",
  description: "Prim's algorithm, after saving the lower triangle of the distances as JSON",
  options: { file: { type: "string", description: "Where to save it" } },
  create: ({ file }) => ({
    cost: () => Infinity,
    run(problem, context) {
      const { size, distance } = problem.dissimilarity;
      const rows = Array.from({ length: size }, (_, i) =>
        Array.from({ length: i }, (_, j) => distance(i, j)),
      );
      writeFileSync(file, JSON.stringify(rows));
      const saved = { size, distance: (i, j) => rows[Math.max(i, j)][Math.min(i, j)] };
      return prim.run({ dissimilarity: saved }, context);
    },
  }),
});

export default definePlugin({ name: "every-pair", engines: [everyPair] });
