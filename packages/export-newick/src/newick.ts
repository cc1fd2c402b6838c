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
  *write(tree, { halve, strict, infinity = Infinity }) {
    checkStandIn(infinity, tree);
    const heightOf = (node: DendrogramNode) => Math.min(node.height, infinity) / (halve ? 2 : 1);
    // A lone leaf gets a root above it, because ape reads no tree without brackets.
    const pending = tree.size === 1 ? [":0);\n", tree.root, "("] : [";\n", tree.root];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (typeof next === "string") {
        yield next;
        continue;
      }
      const { children } = next;
      if (!children) {
        yield quote(tree.labelOf(tree.order[next.start]), strict);
        continue;
      }
      const [left, right] = children;
      const top = heightOf(next);
      pending.push(`:${length(top, heightOf(right))})`, right, `:${length(top, heightOf(left))},`, left);
      yield "(";
    }
  },
});

/** The options of `newick` and `toNewick`. */
export type NewickOptions = NonNullable<Parameters<typeof newick>[0]>;

/** A tree in Newick, as one line. */
export function toNewick(tree: Dendrogram, options?: NewickOptions): string {
  return [...newick(options).write(tree)].join("");
}

/** Newick has no word for Infinity, but 1e999 is a number in its grammar and overflows to just that. */
function length(top: number, bottom: number): string {
  if (top === bottom) return "0";
  return top === Infinity ? "1e999" : String(top - bottom);
}

function checkStandIn(infinity: number, { heights }: Dendrogram): void {
  const highest = heights.reduce((most, height) => (height < Infinity ? Math.max(most, height) : most));
  if (infinity >= highest) return;
  const message = `The option infinity of newick must be at least ${highest}, the highest finite merge, not ${infinity}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
