import { defineExporter } from "primlink";

/** The dendrogram in Graphviz's DOT language. The first cut, if there is one, colours the leaves. */
export const graphviz = defineExporter({
  name: "graphviz",
  description: "The tree as a Graphviz graph",
  extensions: [".dot", ".gv"],
  options: {
    direction: {
      type: "string",
      choices: ["LR", "TB"],
      default: "LR",
      description: "Left to right, or top to bottom",
    },
  },
  *write(tree, { direction }, [cut]) {
    const clusters = cut && tree.cut(cut);
    yield `digraph {\n  rankdir=${direction};\n  node [colorscheme=set312];\n`;
    for (const node of tree.nodes()) {
      if (node.children) {
        yield `  ${nameOf(node)} [label="${Number(node.height.toPrecision(6))}"];\n`;
        for (const child of node.children) yield `  ${nameOf(node)} -> ${nameOf(child)};\n`;
      } else {
        const [item] = node.members;
        const fill = clusters?.[item] >= 0 ? `, style=filled, fillcolor=${1 + (clusters[item] % 12)}` : "";
        yield `  ${nameOf(node)} [shape=box, label=${quote(tree.labelOf(item))}${fill}];\n`;
      }
    }
    yield "}\n";
  },
});

/** A node is a range of the tree's order, and no two nodes have the same one. */
function nameOf({ start, end }) {
  return `n${start}_${end}`;
}

/** Graphviz reads backslashes and HTML entities in a label, so both are escaped. */
function quote(label) {
  return `"${label
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\r\n?|\n/g, "\\n")}"`;
}
