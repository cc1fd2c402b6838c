import {
  type About,
  type Chunks,
  createDendrogram,
  type Exporter,
  type Needs,
  partition,
  type Remark,
  type RunOptions,
} from "@primlink/core";
import { type Built, build, nearestBy } from "./build.js";
import { checkCuts, chooseCuts } from "./cuts/choose-cuts.js";
import { checkFilling, fillNoise } from "./cuts/complete-cuts.js";
import { warnOfCount } from "./cuts/warn-of-count.js";
import { warnOfNoise } from "./cuts/warn-of-noise.js";
import { lastName } from "./input/files.js";
import { pickRows } from "./input/metadata.js";
import { ownRows } from "./input/own-rows.js";
import { checkPlanned, toNamed } from "./output/formats.js";
import { write } from "./output/write.js";
import { configure } from "./plugins/options.js";
import { Remarks } from "./remarks.js";
import type { Cutting } from "./request.js";
import type { Result } from "./result.js";
import type { Setting } from "./setting.js";
import { among } from "./tree/among.js";
import { findNarrowing, type Narrowed, narrow } from "./tree/narrow.js";

/** Cuts a tree, and makes the result. `said` are the remarks on all before the cuts. */
export async function conclude(
  setting: Setting,
  built: Built,
  run: RunOptions,
  said: readonly Remark[],
): Promise<Result> {
  const { request, subject, plan, catalog } = setting;
  const remarks = new Remarks(request.onRemark, said);
  const nearest = request.fillNoise && nearestBy(built.own, run);
  // In a first run the names are only the numbers. They are kept from all but the formats that save them, so that
  // what one format holds does not depend on which others were asked for.
  const isFirst = subject.kind !== "tree" && !setting.previous && built.tree.history !== undefined;
  const whole = isFirst
    ? createDendrogram({ ...built.tree, names: undefined, history: undefined })
    : built.tree;
  const wholeCuts = nearest ? await fillNoise(whole, built.cuts, nearest) : built.cuts;
  const narrowing = findNarrowing(request, subject);
  const { tree, cuts, items } = await narrow(whole, wholeCuts, narrowing, remarks.tell);
  checkCuts(narrowing.focus ? [] : cuts, tree.size);
  const judged = narrowing.subtree ? { tree, cuts } : { tree: whole, cuts: built.cuts };
  for (const cut of judged.cuts) {
    for (const remark of [...warnOfCount(judged.tree, cut), ...warnOfNoise(judged.tree, cut, request)])
      remarks.tell(remark);
  }

  const about = {
    ...describe(setting, built, items),
    ...(narrowing.focus &&
      items && {
        focus: narrowing.focus.map((item) => items.indexOf(item)),
        whole: { tree: whole, cuts: wholeCuts, items },
      }),
    remarks: remarks.all
      .filter(({ level }) => level === "warning")
      .map((remark) => ({ ...remark, text: setting.files.withoutFolders(remark.text) })),
    tell: remarks.tell,
  };
  const saved = items ? tree : built.tree;
  let partitions: Result["partitions"] | undefined;
  return {
    ...{ tree: saved, cuts, items, joins: setting.joins, dataset: subject.dataset, seconds: built.seconds },
    ...{ metadata: visible(setting, about), truth: about.truth, dissimilarity: about.dissimilarity },
    get partitions() {
      partitions ??= cuts.map((cut) => partition(saved, cut));
      return partitions;
    },
    get remarks() {
      return remarks.all;
    },
    async *write(format, options) {
      const { name, ...given } = toNamed(format as string);
      const part = typeof given.write === "function" ? undefined : await catalog.named("exporters", name);
      const exporter = part
        ? configure(part, request.options, { given: { ...given, ...options } })
        : (format as Exporter<Chunks>);
      const { needs = {} } = exporter;
      checkPlanned(name, needs, plan, cuts.length > 0);
      yield* write(
        exporter,
        [needs.history ? saved : tree, cuts, { ...about, metadata: visible(setting, about, needs) }],
        part,
      );
    },
    recut: (cutting) => recut(setting, built, run, said, cutting),
  };
}

async function recut(
  setting: Setting,
  built: Built,
  run: RunOptions,
  said: readonly Remark[],
  cutting: Cutting,
): Promise<Result> {
  const request = { ...setting.request, ...cutting };
  const { cuts: chosen } = await chooseCuts(request, setting.catalog);
  if (request.fillNoise) checkFilling(chosen, built.own !== undefined);
  checkCuts(chosen, setting.subject.size);
  const revised = { ...setting, request, cuts: chosen };
  const remarks = new Remarks(
    request.onRemark,
    said.filter((remark) => !built.told.has(remark)),
  );
  return conclude(revised, await build(revised, run, remarks.tell, built), run, remarks.all);
}

/** What exporters are told of the run, for the items that are left. */
function describe(setting: Setting, { spanned, seconds }: Built, items: Narrowed["items"]): About {
  const { metadata, truth, subject, name, version, joins } = setting;
  const dissimilarity = spanned?.problem.dissimilarity;
  return {
    metadata: items ? metadata.map((column) => pickRows(column, items)) : metadata,
    truth: truth && items ? pickRows(truth, items) : truth,
    dissimilarity: dissimilarity && items ? among(dissimilarity, items) : dissimilarity,
    measured: subject.measured,
    rows: () => ownRows(setting.input, subject, items),
    isJoined: joins.length > 0,
    input: name && lastName(name),
    ...{ version, seconds },
  };
}

/** A measured column that was gathered only because one format names it is kept from the others. */
function visible({ subject: { dataset } }: Setting, { metadata = [] }: About, { columns = [] }: Needs = {}) {
  const named = columns.map((name) => String(name).toLowerCase());
  const hasFields = !dataset || dataset.fields !== undefined;
  return metadata.filter(
    ({ name, isFeature, isShown }) =>
      hasFields || !isFeature || isShown || named.includes(name.toLowerCase()),
  );
}
