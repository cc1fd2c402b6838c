import { areSparse, packBytes, packHex, type SparseRow } from "@primlink/compact-rows";
import { type DescribeItem, defineMetric, type Items, isMatrix, PrimlinkError } from "@primlink/core";
import { areFlags, type Flags, packFlags } from "./flags.js";
import { listMembers, type Members, packMembers } from "./members.js";
import { reviewBlanks, reviewValues } from "./review.js";
import { bindLists, bindWords, findBlanks, listBits, listNonzero, type Sets } from "./sets.js";

interface Spelling {
  readonly separator?: string;
  readonly hex?: boolean;
  readonly packed?: boolean;
}

/** The share of the members of two sets that only one has. Two empty sets are at 0, unless `ifMissing` is far. */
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
    hex: { type: "boolean", description: "Items are fingerprints in hex digits, whose bits are the members" },
    packed: { type: "boolean", description: "Rows are bytes or words whose bits are the members" },
    ifMissing: {
      type: "string",
      choices: ["own", "far"],
      description: "Empty sets are at 0 from each other (the default, which warns), or at 1 from all",
    },
  },
  create({ ifMissing, ...spelling }) {
    if (spelling.separator === "")
      throw new PrimlinkError("BAD_OPTION", "The separator of jaccard cannot be empty.");
    return {
      bind(items: Items<Flags | Members | SparseRow>, describe) {
        const sets = toSets(items, spelling, describe);
        const blanks = findBlanks(sets);
        const keepsApart = ifMissing === "far" && blanks.size > 0;
        const bound = isMatrix(sets)
          ? keepsApart
            ? bindLists(listBits(sets), true)
            : bindWords(sets)
          : bindLists(sets, keepsApart);
        return {
          ...bound,
          review: (edges) => [
            ...(ifMissing ? [] : reviewBlanks(blanks, edges, describe)),
            ...reviewValues(items, describe),
          ],
        };
      },
    };
  },
});

function toSets(items: Items<unknown>, { separator, hex, packed }: Spelling, describe: DescribeItem): Sets {
  if (hex || packed) return (hex ? packHex : packBytes)(items, describe).words;
  if (areSparse(items, describe)) return items.map(listNonzero);
  if (isMatrix(items) || areFlags(items)) return packFlags(items, describe);
  const numbered = listMembers(items, separator, describe);
  return packMembers(numbered) ?? numbered.sets;
}
