import { type Dendrogram, PrimlinkError } from "@primlink/core";
import { Catalog } from "../../plugins/catalog.js";
import type { Flags } from "../arguments/flags.js";
import { checkCuts, chooseCuts } from "../cuts/choose-cuts.js";
import { cutWarnings } from "../cuts/warnings.js";
import { recallNames } from "../grow/grow-tree.js";
import { listInputs, nameOf } from "../input/files.js";
import { openInput, toTreeInput } from "../input/open-input.js";
import { readInput } from "../input/read-input.js";
import { loadTree } from "../input/saved-tree.js";
import { findDestinations } from "../output/destination.js";
import { writeOutputs } from "../output/write.js";
import { warn } from "../terminal/report.js";
import { watch } from "../terminal/watch.js";
import { buildTree } from "../tree/build-tree.js";
import { chooseEngines } from "../tree/choose-engines.js";
import { suitCuts } from "../tree/suit-cuts.js";

/** `primlink assign FILE NEW`: each new item's nearest clustered item, the distance, and its clusters. */
export async function assignCommand([file, newFile]: readonly string[], flags: Flags): Promise<void> {
  // The other commands start sooner without these.
  const { assign } = await import("@primlink/assign");
  const { tabulate } = await import("../output/assignment-table.js");

  const catalog = await Catalog.open(flags.plugin);
  const { cuts, parts: cutParts } = await chooseCuts(flags, catalog);
  const inputs = listInputs(file, newFile, flags.tree, flags.labels);
  const destinations = findDestinations(flags.output ?? ["-"], inputs);
  const engines = await chooseEngines(flags, catalog);

  const input = await openInput(file, flags, catalog, [...engines.parts, ...cutParts]);
  if (input.kind !== "items") throw notItems(file);
  checkCuts(cuts, input.size);
  const { dataset, metric, parts } = input;
  const newcomers = await input.readLike(newFile);
  if (newcomers.kind === "tree" || newcomers.dissimilarity) throw notItems(newFile);
  const saved = flags.tree === undefined ? undefined : await readTree(flags.tree, flags);
  const source = saved ? toTreeInput(await recallNames(saved, cuts), flags) : input;
  const { tree } = await buildTree(source, engines, suitCuts(flags, cuts, source, false));

  const { labels } = newcomers;
  const describe = (item: number) => `${newcomers.describe(item)} of ${nameOf(newFile)}`;
  const { quiet, engine, threads } = flags;
  const found = await watch({ verb: "Assigning", quiet, metrics: parts, engines: engines.parts }, (watched) =>
    assign(newcomers.items as unknown[], {
      tree,
      items: dataset.items,
      metric,
      labels,
      describe,
      engines: engines.engines,
      engine,
      threads,
      ...watched,
    }),
  );
  const table = { tree, cuts, labels, guard: flags.guard };
  await writeOutputs(destinations.map((destination) => ({ destination, chunks: tabulate(found, table) })));
  for (const warning of cuts.flatMap((cut) => cutWarnings(tree, cut))) warn(warning);
}

function notItems(path: string): PrimlinkError {
  const message = `${nameOf(path)} holds distances or a tree, but assign must measure the items themselves. Give the file of items; a saved tree goes after --tree.`;
  return new PrimlinkError("BAD_ITEMS", message);
}

async function readTree(path: string, { quiet }: Flags): Promise<Dendrogram> {
  const file = await readInput(path, { quiet });
  if (file.kind === "tree") return loadTree(file, path, { quiet });
  throw new PrimlinkError("BAD_TREE", `${nameOf(path)} is not a tree. Save one with --output tree.json.`);
}
