import { counted, rounded } from "@primlink/analysis/text";
import { type About, type CutOptions, type Dendrogram, type Dissimilarity, partition } from "@primlink/core";
import { align } from "../text/align.js";
import { printable } from "../text/printable.js";
import { cutAsFlags } from "../text/spell-options.js";
import { titleOf } from "./changes.js";

const MEMBERS_SHOWN = 50;
/** The widest pair takes measuring every pair. */
const MOST_COMPARED = 5000;

/** For each cut, the clusters that hold the items in focus: who is in each, who is new, and how wide it is. */
export function* focusedClusters(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  about: About,
): Generator<string> {
  const { focus = [], dissimilarity } = about;
  const list = (items: readonly number[]) => {
    const more = items.length > MEMBERS_SHOWN ? ` and ${items.length - MEMBERS_SHOWN} more` : "";
    return (
      items
        .slice(0, MEMBERS_SHOWN)
        .map((item) => printable(tree.labelOf(item)))
        .join(", ") + more
    );
  };
  for (const cut of focus.length > 0 ? cuts : []) {
    const { clusters, names, newItems } = partition(tree, cut);
    for (const cluster of new Set(focus.map((item) => clusters[item]))) {
      const asked = focus.filter((item) => clusters[item] === cluster);
      const subject = `At ${cutAsFlags(cut)}, ${list(asked)} ${asked.length === 1 ? "is" : "are"}`;
      if (cluster < 0) {
        yield `${subject} noise.\n\n`;
        continue;
      }
      const members = [...clusters.keys()].filter((item) => clusters[item] === cluster);
      yield `${subject} in ${titleOf(names[cluster])}, of ${counted(members.length, "item")}\n`;
      const facts = [
        ["Members", list(members)],
        ["New", newItems ? list(newItems.filter((item) => clusters[item] === cluster)) || "none" : ""],
        ["Widest pair", members.length > 1 ? describeWidest(tree, members, dissimilarity) : ""],
      ];
      yield* align(
        facts.filter(([, value]) => value !== ""),
        "  ",
      );
      yield "\n";
    }
  }
}

/** Single linkage chains, so two members may be much further apart than the cut's height. */
function describeWidest(
  tree: Dendrogram,
  members: readonly number[],
  dissimilarity: Dissimilarity | undefined,
): string {
  if (!dissimilarity) return "not known from a saved tree; give the file of items";
  if (members.length > MOST_COMPARED)
    return `not looked for among more than ${counted(MOST_COMPARED, "item")}`;
  let widest = { distance: -1, pair: [0, 0] };
  for (let a = 0; a < members.length; a++) {
    for (let b = a + 1; b < members.length; b++) {
      const distance = dissimilarity.distance(members[a], members[b]);
      if (distance > widest.distance) widest = { distance, pair: [members[a], members[b]] };
    }
  }
  return `${rounded(widest.distance)}, between ${widest.pair.map((item) => printable(tree.labelOf(item))).join(" and ")}`;
}
