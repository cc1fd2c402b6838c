import { type Dendrogram, type DendrogramNode, defineExporter, PrimlinkError } from "@primlink/core";
import { quote } from "./quote.js";

/** Writes a tree in Newick, where a node's distance to its leaves is its merge height. */
export const newick = defineExporter({
  name: "newick",
  description: "The tree in Newick, for phylogenetics tools",
  extensions: [".nwk", ".newick", ".tre"],
  options: {
    halve: {
      type: "boolean",
      default: false,
      description: "Halve the lengths, so that the path between two leaves is their merge height",
    },
    strict: {
      type: "boolean",
      default: false,
      description: "Quote labels with underscores, which some readers turn into spaces",
    },
    infinity: {
      type: "number",
      description: "A finite height for merges at Infinity, for viewers that need one",
    },
  },
  needs: () => ({ metadata: false }),
  *write(tree, { halve, strict, infinity = Infinity }) {
    checkStandIn(infinity, tree);
    const heightOf = (node: DendrogramNode) => Math.min(node.height, infinity) / (halve ? 2 : 1);
    const labelOf = (leaf: DendrogramNode) => quote(tree.labelOf(tree.order[leaf.start]), strict);
    // A lone leaf gets a root above it, because not every reader takes a tree without brackets.
    yield* tree.size === 1 ? [`(${labelOf(tree.root)}:0)`] : writeNodes(tree, labelOf, heightOf);
    yield ";\n";
  },
});

/** The options of `newick` and `toNewick`. */
export type NewickOptions = NonNullable<Parameters<typeof newick>[0]>;

/** A tree in Newick, as one line. */
export function toNewick(tree: Dendrogram, options?: NewickOptions): string {
  return [...newick(options).write(tree)].join("");
}

function* writeNodes(
  tree: Dendrogram,
  labelOf: (leaf: DendrogramNode) => string,
  heightOf: (node: DendrogramNode) => number,
): Iterable<string> {
  // The nodes whose brackets are open. As plain numbers, a million of them cost the collector nothing.
  const ends: number[] = [];
  const heights: number[] = [];
  for (const node of tree.nodes()) {
    if (node.size > 1) {
      ends.push(node.end);
      heights.push(heightOf(node));
      yield "(";
      continue;
    }
    yield labelOf(node);
    let below = 0;
    for (; ends.at(-1) === node.end; ends.pop()) {
      const height = heights.pop() as number;
      yield `:${length(height, below)})`;
      below = height;
    }
    if (ends.length > 0) yield `:${length(heights[heights.length - 1], below)},`;
  }
}

function length(top: number, bottom: number): string {
  if (top === bottom) return "0";
  // Newick has no word for Infinity, but 1e999 is a number in its grammar and overflows to just that.
  if (top === Infinity) return "1e999";
  // The same digits as from String(), which takes over twice as long because it caches them.
  return JSON.stringify(top - bottom);
}

function checkStandIn(infinity: number, { heights }: Dendrogram): void {
  const highest = heights.reduce((most, height) => (height < Infinity ? Math.max(most, height) : most));
  if (infinity >= highest) return;
  const message = `The option infinity of newick must be at least ${highest}, the highest finite merge, not ${infinity}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
