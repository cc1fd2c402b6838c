import type { Assignment } from "@primlink/assign";
import { type Dendrogram, PrimlinkError, type RunOptions } from "@primlink/core";
import type { ReadOptions, Source } from "@primlink/read";
import { build, nearestBy } from "./build.js";
import { completeCuts } from "./cuts/complete-cuts.js";
import { suitCuts } from "./cuts/suit-cuts.js";
import { warnOfCount } from "./cuts/warn-of-count.js";
import { warnOfNoise } from "./cuts/warn-of-noise.js";
import { nameOf } from "./input/files.js";
import { toSubject } from "./input/open-input.js";
import { isTree } from "./input/subject.js";
import { badRequest, type Tell } from "./remarks.js";
import { type Companion, toCompanion } from "./request.js";
import type { Setting } from "./setting.js";
import { bindSubject, type Measurable } from "./tree/bind.js";
import { recallNames } from "./tree/build-tree.js";

/** New items, and the tree of the old ones if it was saved. */
export interface Newcomers {
  readonly items: Source | Companion;
  readonly tree?: Source | Companion | Dendrogram;
}

/** Where new items fall. */
export interface Placing extends Assignment {
  /** Yields a CSV table of them. Under `guard`, which is the default, no label can run as a formula. */
  write(options?: { readonly guard?: boolean }): Iterable<string>;
}

/** Reads new items as the input was read, and finds each one's nearest clustered item and its clusters. */
export async function place(
  setting: Setting,
  given: Newcomers,
  run: RunOptions,
  tell: Tell,
): Promise<Placing> {
  const { subject, files, request } = setting;
  if (subject.kind !== "items" || !subject.dataset) throw notItems(setting.name);
  if (request.sharedNeighbours !== undefined) {
    throw badRequest(
      "A new item changes the neighbours of others, so it cannot be placed under `sharedNeighbours`. Cluster all the items again, with `previous` to keep the names.",
    );
  }
  const { source, ...own } = toCompanion(given.items);
  const name = nameOf(source, own);
  // A file of labels belongs to the first file alone.
  const unlike: ReadOptions = { name, size: undefined, labels: undefined, like: subject.dataset };
  const newcomers = await files.read(source, { ...setting.reading, ...unlike, ...own });
  if (isTree(newcomers) || newcomers.dissimilarity) throw notItems(name);

  const built =
    given.tree === undefined ? await build(setting, run, tell) : await load(setting, given.tree, run, tell);
  const { tree, cuts } = built;
  const [{ assign }, { tabulate }] = await Promise.all([
    import("@primlink/assign"),
    import("./output/assignment-table.js"),
  ]);
  const { labels } = newcomers;
  const describe = (item: number) => `${newcomers.describe(item)} of ${name ?? "the new items"}`;
  const { metric = subject.metric } = built.own?.problem.source ?? {};
  const found = await assign(newcomers.items as never[], {
    ...run,
    tree,
    items: subject.items as never[],
    metric,
    labels,
    describe,
  });
  for (const cut of cuts)
    for (const remark of [...warnOfCount(tree, cut), ...warnOfNoise(tree, cut, request)]) tell(remark);
  return { ...found, write: ({ guard } = {}) => tabulate(found, { tree, cuts, labels, guard }) };
}

/** The saved tree of a setting's items, in place of building it again. */
async function load(setting: Setting, given: NonNullable<Newcomers["tree"]>, run: RunOptions, tell: Tell) {
  const { files, request, catalog } = setting;
  const { source, ...options } = toCompanion(given as Source);
  const saved = isTree(given) ? given : await files.read(source, options);
  if (!isTree(saved)) {
    throw new PrimlinkError(
      "BAD_TREE",
      `${options.name ?? "The file"} is not a tree. Save one with \`output: "tree.json"\`.`,
    );
  }
  suitCuts(setting.cuts, toSubject(saved, request.minSamples), { ...request, wholeTree: false }, tell);
  const own = await bindSubject(setting.subject as Measurable, run, catalog);
  const cuts = await completeCuts(
    saved,
    setting.cuts,
    saved.size === setting.subject.size ? nearestBy(own, run) : undefined,
  );
  return { tree: await recallNames(saved, cuts), cuts, own };
}

function notItems(name = "The input"): PrimlinkError {
  const message = `${name} holds distances or a tree, but assign must measure the items themselves. Give the file of items; a saved tree goes after \`tree\`.`;
  return new PrimlinkError("BAD_ITEMS", message);
}
