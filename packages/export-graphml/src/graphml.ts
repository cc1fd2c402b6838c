import { chooseMetadata, type Dendrogram, defineExporter, distinctNames, partition } from "@primlink/core";
import { fromMetadata, listCuts } from "./attributes.js";
import { escapeXml } from "./escape.js";

/** The attributes that Gephi takes for a node's place, size, colour or name. */
const DRAWN = /^([xyzrgb]|[xy]pos|size|color|label|id|d3)$/i;

/** Writes the minimum spanning tree as an undirected GraphML graph, with clusters and metadata on its nodes. */
export const graphml = defineExporter({
  name: "graphml",
  title: "GraphML",
  description: "The spanning tree with clusters and metadata, for networkx, Cytoscape and Gephi",
  extensions: [".graphml"],
  options: {
    columns: { type: "list", description: "The columns of the metadata to include; all by default" },
    gephi: {
      type: "boolean",
      default: false,
      description:
        "Suit Gephi: call the weights distance, and rename the columns that it would take for drawing",
    },
  },
  *write(tree, { columns, gephi }, cuts, about) {
    const { size, order, heights, attachedTo } = tree;
    const attributes = [
      ...listCuts(cuts.map((cut) => partition(tree, cut))),
      ...chooseMetadata(about, columns).map(fromMetadata),
    ];
    // Gephi keeps the name id for itself.
    const names = distinctNames(
      attributes.map(({ name }) => name),
      [
        "label",
        "id",
        ...(gephi ? attributes.map(({ name }) => name).filter((name) => DRAWN.test(name)) : []),
      ],
    );
    // Gephi drops an edge of weight 0, and takes a greater weight for a stronger tie.
    const length = gephi ? "distance" : "weight";
    const facts = listFacts(tree);

    yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
    for (const { name, type } of facts) yield key(name, "graph", name, type);
    yield key("label", "node", "label", "string");
    for (const [index, { type }] of attributes.entries()) yield key(keyOf(index), "node", names[index], type);
    yield key(length, "edge", length, "double");

    yield '<graph edgedefault="undirected">\n';
    for (const { name, value } of facts) yield `${data(name, value)}\n`;
    const ids = chooseIds(tree);
    for (let item = 0; item < size; item++) {
      const values = attributes.map(({ read }, index) => data(keyOf(index), read(item)));
      yield `<node id="${ids[item]}">${data("label", tree.labelOf(item))}${values.join("")}</node>\n`;
    }
    for (let position = 1; position < size; position++) {
      // An edge at Infinity only stands for the lack of one.
      if (heights[position] === Infinity) continue;
      const ends = `source="${ids[attachedTo[position]]}" target="${ids[order[position]]}"`;
      yield `<edge ${ends}>${data(length, heights[position])}</edge>\n`;
    }
    yield "</graph>\n</graphml>\n";
  },
});

/** What a reader must know to make sense of the weights. */
function listFacts({ metric, minSamples, maxHeight }: Dendrogram) {
  return [
    { name: "metric", type: "string", value: metric },
    { name: "min_samples", type: "int", value: minSamples },
    { name: "max_height", type: "double", value: maxHeight },
  ].filter(({ value }) => value !== undefined);
}

/** Readers call a node by its id, so that is its label. Where labels repeat or are empty, it is the row number. */
function chooseIds(tree: Dendrogram): string[] {
  const labels = Array.from({ length: tree.size }, (_, item) => escapeXml(tree.labelOf(item)));
  const areIds = new Set(labels).size === tree.size && !labels.includes("");
  return areIds ? labels : labels.map((_, item) => String(item + 1));
}

/** Gephi takes the key d3 for the labels, as yEd does. */
function keyOf(index: number): string {
  return index === 3 ? "a3" : `d${index}`;
}

function key(id: string, owner: string, name: string, type: string): string {
  return `<key id="${id}" for="${owner}" attr.name="${escapeXml(name)}" attr.type="${type}"/>\n`;
}

function data(id: string, value: string | number | undefined): string {
  if (value === undefined) return "";
  return `<data key="${id}">${typeof value === "string" ? escapeXml(value) : value}</data>`;
}
