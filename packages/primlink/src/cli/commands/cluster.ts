import { basename } from "node:path";
import { Catalog } from "../../plugins/catalog.js";
import type { Flags } from "../arguments/flags.js";
import { checkCuts, chooseCuts } from "../cuts/choose-cuts.js";
import { cutWarnings } from "../cuts/warnings.js";
import { listInputs, nameOf } from "../input/files.js";
import { findItem } from "../input/find-item.js";
import { openInput } from "../input/open-input.js";
import { needsOf, planOutputs } from "../output/plan.js";
import { render } from "../output/render.js";
import { writeOutputs } from "../output/write.js";
import { usageError, warn } from "../terminal/report.js";
import { buildTree } from "../tree/build-tree.js";
import { chooseEngines } from "../tree/choose-engines.js";
import { smallestSubtree } from "../tree/subtree.js";
import { suitCuts } from "../tree/suit-cuts.js";
import { version } from "../version.js";

/** `primlink FILE`: builds or loads a tree, cuts it, and writes it. */
export async function clusterCommand([file]: readonly string[], flags: Flags): Promise<void> {
  if (flags.subtree?.length === 1)
    throw usageError("Give --subtree twice or more, for items that it must hold.");
  const catalog = await Catalog.open(flags.plugin);
  const { cuts, parts: cutParts } = await chooseCuts(flags, catalog);
  const inputs = listInputs(file, flags.labels, ...(flags.metadata ?? []));
  const plan = await planOutputs(flags, catalog, inputs, cuts.length > 0);
  const implied = { clusters: flags.metadata && { metadata: true } };
  const needs = needsOf(plan, flags, implied);
  const engines = await chooseEngines(flags, catalog);

  const inUse = [...engines.parts, ...cutParts, ...plan.map(({ format }) => format)];
  const input = await openInput(file, flags, catalog, inUse);
  checkCuts(cuts, input.size);
  const members = flags.subtree?.map((label) => findItem(label, input));

  const clustering = suitCuts(flags, cuts, input, needs.wholeTree || members !== undefined);
  const { tree: whole, seconds } = await buildTree(input, engines, clustering);
  const tree = members ? smallestSubtree(whole, members) : whole;
  if (members) checkCuts(cuts, tree.size);

  const warnings = cuts.flatMap((cut) => cutWarnings(tree, cut));
  const result = { tree, cuts, about: { input: basename(nameOf(file)), version: version() } };
  await writeOutputs(
    plan.map(({ destination, format }) => ({
      destination,
      chunks: render(format, result, flags.settings, { ...implied, summary: { seconds } }),
    })),
  );
  // After the results, so that a long table does not scroll them away.
  for (const warning of warnings) warn(warning);
}
