import { type DescribeItem, type Items, toArray } from "@primlink/core";
import { createHasher, type Runs } from "./runs.js";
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
    return toRow(tokens.sort());
  });
}
