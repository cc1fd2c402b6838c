import { type Dissimilarity, PrimlinkError } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { count, quote } from "../phrases.js";
import { withQuestion } from "../question.js";
import type { Context } from "../reading.js";
import { toWords } from "../remarks.js";
import { toGraph } from "./graph.js";
import type { Listed } from "./list-pairs.js";
import { accountOfSimilarity, findTop, fromSimilarity } from "./similarity.js";
import { agree, meanOf } from "./triangle.js";

/** How a message names items and places. */
interface Naming {
  readonly labels: readonly string[] | undefined;
  readonly unit: string;
}

/** Gives each listed pair one distance, and says how for the account. */
export function settlePairs(
  size: number,
  listed: Listed,
  naming: Naming,
  context: Context,
): { dissimilarity: Dissimilarity; extent: string } {
  const { heights, lines } = listed;
  const { repeats } = context;
  const top = context.similarity ? findTop(heights, listed.selves, context) : undefined;
  const toDistance = (there: number, back = there) =>
    top === undefined ? there : fromSimilarity(top, there, back);
  let [means, settled] = [0, 0];

  const byRule = (edges: Uint32Array, start: number, end: number) => {
    const distances = Array.from(edges.subarray(start, end), (edge) => toDistance(heights[edge]));
    if (distances.every((distance) => distance === distances[0])) return distances[0];
    settled++;
    return repeats === "nearest" ? distances.reduce((a, b) => Math.min(a, b)) : meanOf(distances);
  };
  // Only similarities may differ by their direction.
  const byAgreement = (edges: Uint32Array, start: number, end: number) => {
    const first = edges[start];
    let back: number | undefined;
    for (let at = start + 1; at < end; at++) {
      const edge = edges[at];
      const isBack = top !== undefined && lines[edge] > 0 !== lines[first] > 0;
      if (isBack) back ??= edge;
      const earlier = isBack ? (back as number) : first;
      if (!agree(heights[earlier], heights[edge])) throw disagreement(listed, earlier, edge, naming, context);
    }
    if (back !== undefined) means++;
    return toDistance(heights[first], heights[back ?? first]);
  };
  const dissimilarity = toGraph(size, listed, (edges, start, end) =>
    (repeats && end - start > 1 ? byRule : byAgreement)(edges, start, end),
  );
  const clauses = [
    `with ${dissimilarity.geometry.edges.from.length} of their ${count((size * (size - 1)) / 2, "pair")}`,
    top === undefined ? "" : accountOfSimilarity(top, means),
    settled === 0 ? "" : `, taking the ${repeats} of several values for ${count(settled, "pair")}`,
  ];
  return { dissimilarity, extent: clauses.join("") };
}

function disagreement(
  listed: Listed,
  first: number,
  second: number,
  { labels, unit }: Naming,
  { similarity }: Context,
): Error {
  const items = [listed.from[first], listed.to[first]];
  const [a, b] = items.map((item) => (labels ? quote(labels[item]) : `item ${item + 1}`));
  const [one, other] = [first, second].map(
    (edge) => `${listed.heights[edge]} in ${unit} ${Math.abs(listed.lines[edge])}`,
  );
  const isEachWay = listed.lines[first] > 0 !== listed.lines[second] > 0;
  const question = {
    text: `The ${similarity ? "similarity" : "distance"} between ${a} and ${b} is ${one}, but ${other}.`,
    choices: [
      { title: "The nearest value", options: { repeats: "nearest" } },
      { title: "Their mean", options: { repeats: "mean" } },
      ...(similarity === undefined && isEachWay ? [CHOICES.similarities] : []),
    ],
  };
  return withQuestion(new PrimlinkError("NOT_SYMMETRIC", toWords(question), { items }), question);
}
