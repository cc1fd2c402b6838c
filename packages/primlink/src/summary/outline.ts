import { counted, rounded } from "@primlink/analysis/text";
import type { Dendrogram, DendrogramNode } from "@primlink/core";
import { printable } from "../text/printable.js";

const LABELS_SHOWN = 3;
const LONGEST_LABEL = 30;

/** The highest splits of a tree, drawn as lines of text. */
export function* outline(tree: Dendrogram, splits: number): Generator<string> {
  const { root } = tree;
  const sidesOf = splitHighest(root, splits);
  const pending = [{ node: root, branch: "  ", trunk: "  " }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, branch, trunk } = next;
    const sides = sidesOf.get(node);
    yield `${branch}${sides ? measure(node) : sample(tree, node)}\n`;
    if (!sides) continue;
    // With the smaller side first, a run of outliers stays next to the splits that shed them.
    const [smaller, larger] = sides.toSorted((a, b) => a.size - b.size);
    pending.push(
      { node: larger, branch: `${trunk}└─ `, trunk: `${trunk}   ` },
      { node: smaller, branch: `${trunk}├─ `, trunk: `${trunk}│  ` },
    );
  }
}

function splitHighest(root: DendrogramNode, splits: number): Map<DendrogramNode, readonly DendrogramNode[]> {
  const sidesOf = new Map<DendrogramNode, readonly DendrogramNode[]>();
  const unsplit = root.size > 1 ? [root] : [];
  while (sidesOf.size < splits && unsplit.length > 0) {
    const highest = unsplit.reduce((best, { height }, at) => (height > unsplit[best].height ? at : best), 0);
    const [node] = unsplit.splice(highest, 1);
    const sides = node.children ?? [];
    sidesOf.set(node, sides);
    unsplit.push(...sides.filter(({ size }) => size > 1));
  }
  return sidesOf;
}

function measure({ size, height }: DendrogramNode): string {
  return `${counted(size, "item")} at ${rounded(height)}`;
}

function sample(tree: Dendrogram, node: DendrogramNode): string {
  const labels = Array.from(node.members.subarray(0, LABELS_SHOWN), (item) => shorten(tree.labelOf(item)));
  if (node.size > LABELS_SHOWN) labels.push("…");
  return node.size === 1 ? labels[0] : `${measure(node)}: ${labels.join(", ")}`;
}

function shorten(label: string): string {
  const characters = [...label];
  const isLong = characters.length > LONGEST_LABEL;
  return printable(isLong ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…` : label);
}
