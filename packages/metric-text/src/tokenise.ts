import { type DescribeItem, type Items, toArray } from "@primlink/core";
import { createHasher } from "./hashes.js";
import type { Runs } from "./runs.js";
import { toText } from "./texts.js";
import type { Vocabulary } from "./vocabulary.js";

/** Makes a row of each text, from the rising numbers of its tokens, repeats included. They last only for the call. */
export function tokenise<Row>(
  items: Items<unknown>,
  runs: Runs,
  vocabulary: Vocabulary,
  describe: DescribeItem,
  toRow: (tokens: Int32Array) => Row,
): Row[] {
  const hashesOf = createHasher(runs);
  let numbers = new Int32Array(0);
  return Array.from(toArray(items), (given, item) => {
    const hashes = hashesOf(toText(given, item, describe));
    if (numbers.length < hashes.length / 2) numbers = new Int32Array(hashes.length);
    const tokens = numbers.subarray(0, hashes.length / 2);
    vocabulary.number(hashes, tokens);
    return toRow(sortTokens(tokens));
  });
}

/** A text of up to this many stretches is put in order by moving them whole. */
const MOST_STRETCHES = 64;
/** Stretches that overlap take time as the square of their length. */
const LONGEST = 1024;
const [firsts, ends] = [new Int32Array(MOST_STRETCHES), new Int32Array(MOST_STRETCHES)];

/** Runs of words that are new, or quoted, have consecutive numbers. So a document is mostly a few long stretches. */
function sortTokens(tokens: Int32Array): Int32Array {
  if (tokens.length > LONGEST) return tokens.sort();
  let count = 0;
  for (let at = 0; at < tokens.length; count++) {
    if (count === MOST_STRETCHES) return tokens.sort();
    const first = tokens[at++];
    let end = first + 1;
    for (; at < tokens.length && tokens[at] === end; at++) end++;
    let slot = count;
    for (; slot > 0 && firsts[slot - 1] > first; slot--) {
      firsts[slot] = firsts[slot - 1];
      ends[slot] = ends[slot - 1];
    }
    firsts[slot] = first;
    ends[slot] = end;
  }
  for (let slot = 0, at = 0; slot < count; slot++) {
    for (let token = firsts[slot], end = ends[slot]; token < end; token++) {
      // Only where the text repeats itself do stretches overlap.
      let place = at++;
      for (; place > 0 && tokens[place - 1] > token; place--) tokens[place] = tokens[place - 1];
      tokens[place] = token;
    }
  }
  return tokens;
}
