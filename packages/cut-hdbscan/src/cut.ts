import { defineCut, PrimlinkError } from "@primlink/core";
import { divide } from "./divide.js";

/** The HDBSCAN* cut. On a tree that was built with `minSamples`, it gives that method's clusters. */
export const hdbscanCut = defineCut({
  name: "hdbscan",
  title: "HDBSCAN*",
  description: "Clusters by density, as many as there are, with the rest as noise (HDBSCAN*)",
  options: {
    minSize: { type: "number", default: 5, description: "The fewest items that make a cluster" },
    selection: {
      type: "string",
      choices: ["eom", "leaf"],
      default: "eom",
      description: "The most stable clusters (excess of mass), or the finest",
    },
    epsilon: { type: "number", default: 0, description: "Do not part clusters that are closer than this" },
    maxSize: { type: "number", description: "Choose no cluster of more items than this" },
    allowSingle: { type: "boolean", default: false, description: "Let all the items be one cluster" },
  },
  create(options) {
    const { minSize, maxSize, epsilon } = options;
    if (!Number.isInteger(minSize) || minSize < 2) refuse("minSize", "a whole number of at least 2", minSize);
    if (maxSize !== undefined && maxSize < minSize)
      refuse("maxSize", `at least minSize, ${minSize}`, maxSize);
    if (epsilon < 0) refuse("epsilon", "at least 0", epsilon);
    return { minSamples: minSize, divide: (tree) => divide(tree, options) };
  },
});

/** The options of `hdbscanCut`. */
export type HdbscanCutOptions = NonNullable<Parameters<typeof hdbscanCut>[0]>;

function refuse(name: string, expected: string, value: number): never {
  throw new PrimlinkError("BAD_OPTION", `The option ${name} of hdbscan must be ${expected}, not ${value}.`);
}
