import { bindSets } from "@primlink/compact-rows";
import { defineMetric, type Items } from "@primlink/core";
import { createArena } from "./arena.js";
import { chooseRuns } from "./runs.js";
import type { Text } from "./texts.js";
import { tokenise } from "./tokenise.js";
import { Vocabulary } from "./vocabulary.js";

/** The Jaccard distance of two texts' sets of runs of words, once folded. A text with no word is at 1 from all. */
export const shingles = defineMetric({
  name: "shingles",
  description: "The share of two texts' runs of words that only one has; for near-duplicate documents",
  takes: "strings",
  joinsColumns: true,
  module: import.meta.url,
  options: {
    words: { type: "number", description: "The words in a run; 5 by default" },
    characters: { type: "number", description: "The characters in a run, in place of words" },
  },
  create(options) {
    const runs = chooseRuns("shingles", options, { unit: "words", length: 5 });
    return {
      bind(items: Items<Text>, describe) {
        const allot = createArena(Int32Array);
        const sets = tokenise(items, runs, new Vocabulary(), describe, (tokens) => {
          const distinct = dropRepeats(tokens);
          const indices = allot(distinct.length);
          indices.set(distinct);
          return { indices };
        });
        return bindSets(sets);
      },
    };
  },
});

/** Moves the distinct ones of some rising tokens to the front, and returns them. */
function dropRepeats(tokens: Int32Array): Int32Array {
  let count = Math.min(tokens.length, 1);
  for (let at = 1; at < tokens.length; at++)
    if (tokens[at] !== tokens[count - 1]) tokens[count++] = tokens[at];
  return count < tokens.length ? tokens.subarray(0, count) : tokens;
}
