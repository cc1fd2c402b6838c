import { type Change, type CutOptions, type Dendrogram, type Remark, titleOfCut } from "@primlink/core";
import type { Past } from "./history/past.js";
import type { Match } from "./items/match.js";
import { whyUnbridged } from "./names/doubts.js";
import { counted, listed, note, quoted, spellCut, warning } from "./phrases.js";

const MERGES_SHOWN = 5;

/** What there is to say of how the items of two runs correspond. `known` counts those that had names to bring. */
export function remarkOnItems(
  past: Past,
  tree: Dendrogram,
  { gone, isByPosition }: Match,
  known: number,
): Remark[] {
  const remarks: Remark[] = [];
  if (isByPosition) {
    const side = past.labels ? "the previous run has" : "the new items have";
    remarks.push(
      warning("MATCHED_BY_POSITION", `Only ${side} labels, so the items were matched by position.`),
    );
  }
  if (known === 0) {
    const [was, is] = [past, tree].map(({ labels }) => quoted(labels?.slice(0, 2) ?? ["1"]));
    const text = `No item was in the previous run, so no name carries over. Its labels begin ${was}; these, ${is}.`;
    remarks.push(warning("NO_ITEM_IN_COMMON", text));
  }
  if (2 * gone > past.size) {
    const text = `This run lacks ${gone} of the previous ${counted(past.size, "item")}, and each run takes the whole table. The saved tree remembers them by digest, so they get their names back if they return.`;
    remarks.push(note("ITEMS_ABSENT", text));
  }
  return remarks;
}

/** Under another `minSamples`, a cut of the same title is another cut. */
export function remarkOnSamples(previous: Dendrogram | undefined, tree: Dendrogram): Remark[] {
  const [was, is] = [previous?.minSamples ?? 1, tree.minSamples ?? 1];
  const titles = Object.keys(tree.names ?? {}).filter((title) => previous?.names?.[title]);
  if (was === is || titles.length === 0) return [];
  const text = `The previous names for ${titles.join(", ")} were given with \`minSamples: ${was}\`, and this run has ${is}. Clusters may have changed for that alone.`;
  const answers = [{ title: `Take ${was}, as before`, changes: { minSamples: was } }];
  return [{ ...warning("OTHER_MIN_SAMPLES", text), answers }];
}

/** A line for each of a cut's largest merges, which are the changes that most need a look, and then any doubts. */
export function remarkOnMerges(tree: Dendrogram, cut: CutOptions, foreignHeader?: string): Remark[] {
  const title = titleOfCut(cut);
  const changes = tree.names?.[title].changes ?? [];
  const merges = changes.filter(({ change }) => change === "merged");
  const lines = merges.slice(0, MERGES_SHOWN).map((merge) => describeMerge(merge, tree));
  if (merges.length > MERGES_SHOWN) {
    const rest = counted(merges.length - MERGES_SHOWN, "more cluster");
    lines.push(`${rest} merged. To list all, use \`format: "changes"\` with \`changes.bridges\`.`);
  }
  const remarks = lines.map((line) => note("MERGE", `At ${spellCut(cut)}, ${line}`));
  const doubts = merges.flatMap(({ doubt }) => (doubt ? warning(doubt.code, doubt.text) : []));
  const unbridged = doubts.filter(({ code }) => code === "NO_BRIDGE");
  if (foreignHeader && changes.some(({ change }) => change === "merged" || change === "split")) {
    const found =
      unbridged.length > 0 ? `: ${counted(unbridged.length, "merge")} with no new item between them` : "";
    const text = `The names in ${quoted([foreignHeader])} come from another method, whose clusters are not those of single linkage. In this one run, a merge or a split in ${title} may show only that difference${found}.`;
    remarks.push(warning("OTHER_METHOD", text));
  } else if (unbridged.length > 1) {
    const text = `In ${title}, ${unbridged.length} merges have no new or changed item between their clusters. ${whyUnbridged(tree, cut)}`;
    remarks.push(warning("NO_BRIDGE", text));
  } else remarks.push(...unbridged);
  return remarks.concat(doubts.filter(({ code }) => code !== "NO_BRIDGE"));
}

function describeMerge({ cluster, from, bridges = [] }: Change, tree: Dendrogram): string {
  const subject = `${/^cluster/i.test(cluster) ? "" : "cluster "}${listed([cluster])}`;
  const through =
    bridges.length > 0
      ? `bridged by ${listed(bridges.map((item) => tree.labelOf(item)))}`
      : "with no new or changed bridge";
  return `${subject} merged from ${listed(from)}, ${through}.`;
}

/** After a run whose items and clusters are those of the previous tree: that this is so, and where the last changes are. */
export function remarkOnRepeat(cuts: readonly CutOptions[]): Remark {
  const theCuts = cuts.length === 1 ? spellCut(cuts[0]) : "the same cuts";
  const advice = ` The saved tree still holds the last changes: give it as the input, with ${theCuts} and \`format: "changes"\`, and without \`previous\`.`;
  return note(
    "NOTHING_NEW",
    `Nothing is new since the previous run, and no cluster has changed.${cuts.length > 0 ? advice : ""}`,
  );
}
