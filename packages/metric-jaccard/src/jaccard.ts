import {
  type Dissimilarity,
  defineMetric,
  gapMeasurer,
  type Items,
  isMatrix,
  type Matrix,
  PrimlinkError,
  type SetsGeometry,
} from "@primlink/core";
import { areFlags, type Flags, packFlags } from "./flags.js";
import { listMembers, type Members, packMembers, sharedMeasurer } from "./members.js";

/** The share of the members of two sets that only one has. Two empty sets are at 0. */
export const jaccard = defineMetric({
  name: "jaccard",
  description: "The share of two sets' members that only one has; for rows of 0 and 1, or sets of strings",
  column: "cell",
  module: import.meta.url,
  options: {
    separator: {
      type: "string",
      description: "What parts the members in a text; by default , ; | or white space",
    },
  },
  create({ separator }) {
    if (separator === "") throw new PrimlinkError("BAD_OPTION", "The separator of jaccard cannot be empty.");
    return {
      bind(items: Items<Flags | Members>, describe) {
        if (isMatrix(items) || areFlags(items)) return bindWords(packFlags(items, describe));
        const sets = listMembers(items, separator, describe);
        const words = packMembers(sets);
        return words ? bindWords(words) : { size: items.length, distance: sharedMeasurer(sets) };
      },
    };
  },
});

function bindWords(words: Matrix<Uint32Array>): Dissimilarity {
  const geometry: SetsGeometry = { kind: "sets", words, heightAt: Number };
  return { size: words.rows, distance: gapMeasurer(geometry) as Dissimilarity["distance"], geometry };
}
