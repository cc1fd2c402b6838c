import {
  type About,
  type Chunks,
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  defineCut,
  type Exporter,
} from "@primlink/core";
import { allowRefusal, type Check, fail, toChecks } from "./check.js";
import { AWKWARD_LABELS, AWKWARD_METADATA, treeOfGaps } from "./sample-trees.js";
import { watch } from "./unchanged.js";

/** How to run the exporter suite. */
export interface ExporterSuiteOptions {
  /** Parses the exporter's text and returns the leaves' labels, in any order. With it, escaping is checked. */
  readonly readLabels?: (text: string) => Iterable<string> | Promise<Iterable<string>>;
}

const DEPTH = 100_000;
const LONGEST_CHUNK = 2 ** 20;

const scattered = defineCut({
  name: "scattered",
  description: "Every third item is noise, and the others take turns",
  options: { k: { type: "number", description: "The number of clusters" } },
  create: () => ({ divide: ({ order }) => ({ clusters: order.map((_, item) => (item % 3) - 1) }) }),
});

/** The checks that every exporter must pass. */
export function exporterSuite(
  exporter: Exporter<Chunks>,
  { readLabels }: ExporterSuiteOptions = {},
): Check[] {
  const write = async (tree: Dendrogram, k = Math.min(2, tree.size)) =>
    (await writeChunks(exporter, tree, [{ k }])).join("");
  const ordinary = () => treeOfGaps([1, 4, 1.5, 9, 2]);
  const labelled = () =>
    treeOfGaps(
      AWKWARD_LABELS.slice(1).map((_, gap) => gap % 4),
      AWKWARD_LABELS,
    );

  return toChecks(`the ${exporter.name} exporter`, {
    "writes a tree of one leaf": () => write(treeOfGaps([])),
    "writes a tree whose heights are all 0": () => write(treeOfGaps([0, 0, 0])),
    "writes groups that join at Infinity": () =>
      Promise.all([[1, Infinity, 2, Infinity], [Infinity]].map((gaps) => write(treeOfGaps(gaps)))),
    "writes heights near 1e200 and 1e-200": () =>
      Promise.all([1e200, 1e-200].map((unit) => write(treeOfGaps([unit, 3 * unit])))),
    "writes awkward labels": () => write(labelled()),
    async "streams a tree that is 100,000 levels deep"() {
      const chain = treeOfGaps(Array.from({ length: DEPTH }, (_, gap) => 2 * gap + 1));
      if ((await writeChunks(exporter, chain, [{ k: 2 }])).some((chunk) => chunk.length > LONGEST_CHUNK)) {
        fail("It yielded over a million characters at once. Yield the text piece by piece.");
      }
    },
    async "writes the same text for the same tree, and other text for another"() {
      const text = await write(ordinary());
      if (text === (await write(treeOfGaps([7, 1, 2]))))
        fail("It wrote the same text for two different trees.");
      if (text !== (await write(ordinary()))) fail("It wrote different text for the same tree.");
    },
    "writes without cuts, or says that it needs one": () =>
      allowRefusal(() => writeChunks(exporter, ordinary(), undefined)),
    async "writes a plugin's cut, whose clusters are scattered among noise"() {
      await writeChunks(exporter, ordinary(), [scattered({ k: 2 })]);
    },
    async "writes metadata with awkward and missing values"() {
      await writeChunks(exporter, labelled(), [{ k: 2 }], { metadata: AWKWARD_METADATA });
    },
    async "writes a tree with a ceiling, or says that it needs the whole"() {
      const low = createDendrogram({ ...treeOfGaps([1, Infinity, 1.5, Infinity, 2]), maxHeight: 3 });
      if (exporter.needs?.wholeTree !== false)
        return allowRefusal(() => writeChunks(exporter, low, [{ k: 3 }]));
      const [part, whole] = [await write(low, 3), await write(ordinary(), 3)];
      if (part !== whole)
        fail("It says that it does not need the whole tree, but a ceiling changed its text.");
    },
    async "leaves the tree unchanged"() {
      const tree = labelled();
      const assertUnchanged = watch(tree, "the tree");
      await write(tree);
      assertUnchanged();
    },
    ...(readLabels && {
      async "keeps labels as they are"() {
        const found = [...(await readLabels(await write(labelled())))];
        const lost = AWKWARD_LABELS.find((label) => !found.includes(label));
        if (lost) fail(`The label ${lost} did not come back. These did: ${JSON.stringify(found)}.`);
      },
    }),
  });
}

async function writeChunks(
  exporter: Exporter<Chunks>,
  tree: Dendrogram,
  cuts: CutOptions[] | undefined,
  about?: About,
): Promise<string[]> {
  const written = exporter.write(tree, cuts, about);
  const chunks: string[] = [];
  for await (const chunk of written) {
    const isBytes = chunk instanceof Uint8Array && Symbol.asyncIterator in Object(written);
    if (!isBytes && typeof chunk !== "string")
      fail("It must yield only strings, or be asynchronous to yield bytes.");
    chunks.push(typeof chunk === "string" ? chunk : new TextDecoder().decode(chunk));
  }
  const text = chunks.join("");
  // The linkage matrix of a single leaf has no rows, so only there can the text be empty.
  if (text === "" && tree.size > 1) fail("It wrote nothing.");
  const slip = /\bNaN\b|\bundefined\b|\[object \w+\]/.exec(text);
  if (slip) fail(`It wrote ${slip[0]}: ${text.slice(Math.max(0, slip.index - 40), slip.index + 40)}`);
  return chunks;
}
