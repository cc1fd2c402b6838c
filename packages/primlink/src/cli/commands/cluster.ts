import { basename } from "node:path";
import { prepareWorker } from "@primlink/threads";
import { Catalog } from "../../plugins/catalog.js";
import type { Flags } from "../arguments/flags.js";
import { checkCuts, chooseCuts } from "../cuts/choose-cuts.js";
import { cutWarnings } from "../cuts/warnings.js";
import { growTree } from "../grow/grow-tree.js";
import { namedSubtree } from "../grow/named-subtree.js";
import { readPrevious } from "../grow/previous.js";
import { guardPrevious, savesTree } from "../grow/saving.js";
import { listInputs, nameOf, sizeOf } from "../input/files.js";
import { findItem } from "../input/find-item.js";
import { gatherMetadata, metadataOf } from "../input/metadata.js";
import { openInput } from "../input/open-input.js";
import { needsOf, planOutputs } from "../output/plan.js";
import { render } from "../output/render.js";
import { writeOutputs } from "../output/write.js";
import { usageError, warn } from "../terminal/report.js";
import { chooseEngines } from "../tree/choose-engines.js";
import { smallestNode } from "../tree/subtree.js";
import { suitCuts } from "../tree/suit-cuts.js";
import { version } from "../version.js";

/** From this many bytes on, a worker is started while the file is read. */
const LARGE_FILE = 2 ** 22;

/** `primlink FILE`: builds or loads a tree, cuts it, and writes it. */
export async function clusterCommand([file]: readonly string[], flags: Flags): Promise<void> {
  if (flags.subtree?.length === 1)
    throw usageError("Give --subtree twice or more, for items that it must hold.");
  const catalog = await Catalog.open(flags.plugin);
  const { cuts, parts: cutParts } = await chooseCuts(flags, catalog);
  const inputs = listInputs(file, flags.labels, ...(flags.metadata ?? []));
  listInputs(...inputs, flags.previous);
  const outputs = await planOutputs(flags, catalog, inputs, cuts.length > 0);
  const previous =
    flags.previous === undefined ? undefined : await readPrevious(flags.previous, flags, catalog);
  const plan = guardPrevious(outputs, flags, previous);
  const implied = { clusters: flags.metadata && { metadata: true } };
  const needs = needsOf(plan, flags, implied);
  const engines = await chooseEngines(flags, catalog);

  if ((sizeOf(file) ?? 0) >= LARGE_FILE) prepareWorker(flags.threads);
  const inUse = [...engines.parts, ...cutParts, ...plan.map(({ format }) => format)];
  const input = await openInput(file, { ...flags, keepMetadata: needs.metadata }, catalog, inUse);
  checkCuts(cuts, input.size);
  const members = flags.subtree?.map((label) => findItem(label, input));
  const columns = await gatherMetadata(input, flags, catalog);

  const clustering = suitCuts(flags, cuts, input, needs.wholeTree || members !== undefined);
  const lineage = { previous, cuts, isSaved: plan.some((planned) => savesTree(planned, flags)) };
  const {
    tree: whole,
    seconds,
    warnings: ofGrowth = [],
  } = await growTree(input, engines, clustering, lineage);
  const node = members && smallestNode(whole, members);
  const tree = node ? namedSubtree(whole, node, cuts) : whole;
  const metadata = node ? metadataOf(node.members.toSorted(), columns) : columns;
  checkCuts(cuts, tree.size);

  const warnings = [...ofGrowth, ...cuts.flatMap((cut) => cutWarnings(tree, cut))];
  const result = { tree, cuts, about: { metadata, input: basename(nameOf(file)), version: version() } };
  await writeOutputs(
    plan.map(({ destination, format }) => ({
      destination,
      chunks: render(format, result, flags.settings, { ...implied, summary: { seconds } }),
    })),
  );
  // After the results, so that a long table does not scroll them away.
  for (const warning of warnings) warn(warning);
}
