import { defineCut, PrimlinkError } from "@primlink/core";
import { mergeEvenly } from "./merge-evenly.js";

/** The Genie cut (Gagolewski, Bartoszuk and Cena, 2016): k clusters whose sizes are kept from growing too unequal. */
export const genie = defineCut({
  name: "genie",
  description:
    "k clusters that outliers do not take up, by merging the smallest first while sizes are unequal",
  options: {
    k: { type: "number", description: "The number of clusters" },
    threshold: {
      type: "number",
      default: 0.3,
      description: "The Gini index of the sizes above which a smallest cluster must merge, from 0 to 1",
    },
  },
  create({ k, threshold }) {
    if (k === undefined || !Number.isInteger(k) || k < 1) {
      throw new PrimlinkError("BAD_CUT", "The genie cut needs k, a whole number of clusters of at least 1.");
    }
    if (threshold < 0 || threshold > 1) {
      const message = `The option threshold of genie must be from 0 to 1, not ${threshold}.`;
      throw new PrimlinkError("BAD_OPTION", message);
    }
    return {
      divide(tree) {
        if (k <= tree.size) return { clusters: mergeEvenly(tree, k, threshold) };
        throw new PrimlinkError("BAD_CUT", `k must be a whole number from 1 to ${tree.size}, not ${k}.`);
      },
    };
  },
});
