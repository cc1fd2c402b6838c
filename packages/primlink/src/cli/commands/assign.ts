import { type Dendrogram, PrimlinkError } from "@primlink/core";
import { Catalog } from "../../plugins/catalog.js";
import { cutWarnings } from "../cut-warnings.js";
import { checkCuts, listCuts } from "../cuts.js";
import { findDestinations } from "../destination.js";
import type { Flags } from "../flags.js";
import { listInputs, nameOf, readInput } from "../input.js";
import { Job } from "../job.js";
import { warn } from "../report.js";
import { loadTree } from "../saved-tree.js";
import { watch } from "../watch.js";
import { writeOutputs } from "../write.js";

/** `primlink assign FILE NEW`: each new item's nearest clustered item, the distance, and its clusters. */
export async function assignCommand([file, newFile]: readonly string[], flags: Flags): Promise<void> {
  // The other commands start sooner without these.
  const { assign } = await import("@primlink/assign");
  const { tabulate } = await import("../assignment-table.js");

  const cuts = listCuts(flags);
  const inputs = listInputs(file, newFile, flags.tree, flags.labels);
  const destinations = findDestinations(flags.output ?? ["-"], inputs);
  const job = await Job.prepare(flags, await Catalog.open(flags.plugin));

  const { measured, size, buildTree } = await job.open(file);
  if (!measured) throw notItems(file);
  checkCuts(cuts, size);
  const { dataset, metric, part } = measured;
  const newcomers = await job.read(newFile, dataset);
  if (newcomers.kind === "tree" || newcomers.dissimilarity) throw notItems(newFile);
  const tree = flags.tree === undefined ? (await buildTree()).tree : await readTree(flags.tree, flags);

  const { labels } = newcomers;
  const describe = (item: number) => `${newcomers.describe(item)} of ${nameOf(newFile)}`;
  const found = await watch({ verb: "Assigning", quiet: flags.quiet, metric: part }, (watched) =>
    assign(newcomers.items as unknown[], {
      tree,
      items: dataset.items,
      metric,
      labels,
      describe,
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
