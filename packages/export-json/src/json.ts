import { type Dendrogram, defineExporter } from "@primlink/core";
import { writeFlat } from "./flat.js";
import { writeHclust } from "./hclust.js";
import { writeNested } from "./nested.js";

const WRITERS = { flat: writeFlat, nested: writeNested, hclust: writeHclust };

/** Writes a tree as JSON: flat, which `fromJson` loads; nested, for d3-hierarchy; or as R's hclust. */
export const json = defineExporter({
  name: "json",
  title: "JSON",
  description: "The tree as JSON, to load again or to hand to d3 or R",
  extensions: [".json"],
  options: {
    form: {
      type: "string",
      choices: ["flat", "nested", "hclust"],
      default: "flat",
      description: "Flat loads back into primlink, nested is for d3-hierarchy, hclust is for R",
    },
  },
  needs: ({ form }) => ({ metadata: false, history: form === "flat" }),
  write: (tree, { form }) => WRITERS[form](tree),
});

/** The options of `json` and `toJson`. */
export type JsonOptions = NonNullable<Parameters<typeof json>[0]>;

/** A tree as JSON text. */
export function toJson(tree: Dendrogram, options?: JsonOptions): string {
  return [...json(options).write(tree)].join("");
}
