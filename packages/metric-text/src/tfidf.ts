import { bindUnitRows } from "@primlink/compact-rows";
import { defineMetric, type Items } from "@primlink/core";
import { createArena } from "./arena.js";
import { chooseRuns } from "./runs.js";
import type { Text } from "./texts.js";
import { tokenise } from "./tokenise.js";
import { Vocabulary } from "./vocabulary.js";

interface Row {
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** In how many of `size` texts each token stands. The tokens are hashes, in two halves. */
interface Frequencies {
  readonly size: number;
  readonly hashes: Int32Array;
  readonly counts: Int32Array;
}

/** The cosine distance of two folded texts' runs of characters, the rare ones weighing most. A blank is at 1 from all. */
export const tfidf = defineMetric({
  name: "tfidf",
  title: "TF-IDF",
  description:
    "One minus the cosine of two texts' runs of characters, weighted by rarity; for matching records",
  takes: "strings",
  joinsColumns: true,
  module: import.meta.url,
  options: {
    characters: { type: "number", description: "The characters in a run; 3 by default" },
    words: { type: "number", description: "The words in a run, in place of characters" },
  },
  create(options) {
    const runs = chooseRuns("tfidf", options, { unit: "characters", length: 3, isPadded: true });
    return {
      bind(items: Items<Text>, describe, given) {
        const known = given as Frequencies | undefined;
        const vocabulary = new Vocabulary();
        if (known) vocabulary.number(known.hashes, new Int32Array(known.counts.length));
        const rows = tokenise(items, runs, vocabulary, describe, createCounter());
        const learnt = known ?? learn(rows, vocabulary);
        const rarities = new Float64Array(vocabulary.size).map(
          (_, token) => 1 + Math.log((1 + learnt.size) / (1 + (learnt.counts[token] ?? 0))),
        );
        for (const row of rows) weigh(row, rarities);
        return { ...bindUnitRows(rows), learnt };
      },
    };
  },
});

/** Makes a function that counts rising tokens. */
function createCounter(): (tokens: Int32Array) => Row {
  const [allotIndices, allotValues] = [createArena(Int32Array), createArena(Float64Array)];
  return (tokens) => {
    let distinct = Math.min(tokens.length, 1);
    for (let at = 1; at < tokens.length; at++) distinct += +(tokens[at] !== tokens[at - 1]);
    const [indices, values] = [allotIndices(distinct), allotValues(distinct)];
    for (let at = 0, slot = 0; at < tokens.length; at++) {
      slot += +(at > 0 && tokens[at] !== tokens[at - 1]);
      indices[slot] = tokens[at];
      values[slot]++;
    }
    return { indices, values };
  };
}

function learn(rows: readonly Row[], vocabulary: Vocabulary): Frequencies {
  const counts = new Int32Array(vocabulary.size);
  for (const { indices } of rows) for (let at = 0; at < indices.length; at++) counts[indices[at]]++;
  return { size: rows.length, hashes: vocabulary.hashes.slice(), counts };
}

const SHIFT = 2 ** 20;

/**
 * Turns counts into weights with a norm of 1. Tokens are numbered by the order of the items, which must change no
 * bit. No square is below 1, so once shifted its whole part and its fraction can each be summed exactly.
 */
function weigh({ indices, values }: Row, rarities: Float64Array): void {
  let [whole, fraction] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    values[at] *= rarities[indices[at]];
    const square = values[at] * values[at] * SHIFT;
    whole += Math.floor(square);
    fraction += square - Math.floor(square);
  }
  const norm = Math.sqrt((whole + fraction) / SHIFT);
  for (let at = 0; at < values.length; at++) values[at] /= norm;
}
