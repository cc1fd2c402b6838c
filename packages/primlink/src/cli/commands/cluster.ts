import { Catalog } from "../../plugins/catalog.js";
import { cutWarnings } from "../cut-warnings.js";
import { checkCuts, listCuts } from "../cuts.js";
import { findItem } from "../find-item.js";
import type { Flags } from "../flags.js";
import { listInputs } from "../input.js";
import { Job } from "../job.js";
import { planOutputs } from "../plan.js";
import { render } from "../render.js";
import { usageError, warn } from "../report.js";
import { smallestSubtree } from "../subtree.js";
import { writeOutputs } from "../write.js";

/** `primlink FILE`: builds or loads a tree, cuts it, and writes it. */
export async function clusterCommand([file]: readonly string[], flags: Flags): Promise<void> {
  const cuts = listCuts(flags);
  if (flags.subtree?.length === 1)
    throw usageError("Give --subtree twice or more, for items that it must hold.");
  const catalog = await Catalog.open(flags.plugin);
  const plan = await planOutputs(flags, catalog, listInputs(file, flags.labels), cuts.length > 0);
  const job = await Job.prepare(
    flags,
    catalog,
    plan.map(({ format }) => format),
  );

  const input = await job.open(file);
  checkCuts(cuts, input.size);
  const members = flags.subtree?.map((label) => findItem(label, input));
  const { tree: whole, seconds } = await input.buildTree();
  const tree = members ? smallestSubtree(whole, members) : whole;
  if (members) checkCuts(cuts, tree.size);

  const result = { tree, cuts, seconds };
  const warnings = cuts.flatMap((cut) => cutWarnings(tree, cut));
  await writeOutputs(
    plan.map(({ destination, format }) => ({ destination, chunks: render(format, result, flags) })),
  );
  // After the results, so that a long table does not scroll them away.
  for (const warning of warnings) warn(warning);
}
