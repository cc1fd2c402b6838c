import { defineMetric, type Items } from "@primlink/core";
import { bindTexts, createFinder, type Measure, readTexts, type Text, textOptions } from "@primlink/spelling";
import { distance } from "fastest-levenshtein";
import { editsInBand } from "./band.js";
import { countsFloor } from "./counts-floor.js";
import { editsToLong } from "./lopsided.js";

/** The fewest insertions, deletions and substitutions that turn one string into another. A missing one is empty. */
export const levenshtein = defineMetric({
  name: "levenshtein",
  description: "The fewest edits of single characters that turn one string into another",
  takes: "strings",
  module: import.meta.url,
  options: {
    ...textOptions,
    share: { type: "boolean", description: "Divide the edits by the longer length, for a distance up to 1" },
  },
  create: (options) => ({
    bind(items: Items<Text>, describe) {
      const texts = readTexts(items, options, describe);
      return bindTexts(texts, options.share ? measureShares(texts) : measureEdits(texts), options, describe);
    },
  }),
});

/** The library is the fastest where one word holds a bit for each character. */
const WORD_BITS = 32;
/** Where one string is so many times as long as the other, it is looked up and not read. */
const LOPSIDED = 32;
/** Where most strings are longer than this, a call takes far longer than the bounds that may spare it. */
const COSTLY_LENGTH = 100;

function measureEdits(texts: readonly string[]): Measure {
  const finderOf = createFinder(texts);
  const countEdits: Measure["distance"] = (i, j, limit = Infinity) => {
    const long = texts[i].length < texts[j].length ? j : i;
    const [a, b] = [texts[long], texts[i + j - long]];
    if (a.length <= WORD_BITS) return distance(a, b);
    if (a.length - b.length > limit) return a.length - b.length;
    const find = a.length > LOPSIDED * b.length && finderOf(long);
    return find ? editsToLong(b, a.length, find) : editsInBand(a, b, Math.floor(limit));
  };
  const balance = texts.reduce(
    (sum, { length }) => sum + (length > 0 ? Math.sign(length - COSTLY_LENGTH) : 0),
    0,
  );
  const costly = balance > 0 ? { triangle: true } : undefined;
  return { name: "levenshtein", kind: "edits", distance: countEdits, floor: countsFloor(texts), costly };
}

function measureShares(texts: readonly string[]): Measure {
  const edits = measureEdits(texts);
  const floor = countsFloor(texts);
  const divisor = texts.reduce((longest, text) => Math.max(longest, text.length), 1);
  return {
    ...edits,
    kind: "share",
    distance(i, j, limit = Infinity) {
      const longer = Math.max(texts[i].length, texts[j].length, 1);
      // One edit more covers the rounding of the product.
      return edits.distance(i, j, limit * longer + 1) / longer;
    },
    floor: { ...floor, floor: { op: "divide", divisor, of: floor.floor } },
    costly: edits.costly && { triangle: false },
  };
}
