import { counted } from "@primlink/analysis/text";
import { type Change, type CutOptions, type Dendrogram, titleOfCut } from "@primlink/core";
import { align } from "../text/align.js";
import { printable } from "../text/printable.js";
import { cutAsFlags } from "../text/spell-options.js";

const CHANGES_SHOWN = 5;
const NAMES_SHOWN = 5;
const KINDS = ["new", "grown", "merged", "split", "shrunk", "gone"];

/** For each cut that follows an earlier run: how many clusters changed, and the largest changes. */
export function* largestChanges(tree: Dendrogram, cuts: readonly CutOptions[]): Generator<string> {
  for (const { flags, changes } of changesByCut(tree, cuts)) {
    const counts = KINDS.flatMap((kind) => {
      const { length } = changes.filter(({ change }) => change === kind);
      return length > 0 ? `${length} ${kind}` : [];
    });
    yield `Changes at ${flags}: ${counts.join(", ") || "none"}\n`;
    const rows = changes.slice(0, CHANGES_SHOWN).map((row) => {
      const size = row.change === "gone" ? "" : counted(row.size, "item");
      return [titleOf(row.cluster), row.change, size, row.added ? `+${row.added}` : "", origin(tree, row)];
    });
    yield* align(rows, "  ");
    yield "\n";
  }
}

function changesByCut({ names }: Dendrogram, cuts: readonly CutOptions[]) {
  return cuts.flatMap((cut) => {
    const changes = names?.[titleOfCut(cut)]?.changes;
    return changes ? { flags: cutAsFlags(cut), changes } : [];
  });
}

function origin(tree: Dendrogram, { cluster, from, bridges = [] }: Change): string {
  if (from.every((name) => name === cluster)) return "";
  const through =
    bridges.length > 0 ? `, bridged by ${listSome(bridges.map((item) => tree.labelOf(item)))}` : "";
  return `from ${listSome(from)}${through}`;
}

function listSome(names: readonly string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  return printable(names.slice(0, NAMES_SHOWN).join(", ")) + more;
}

/** A cluster by its name, which may say that it is one. */
export function titleOf(name: string): string {
  return printable(/^cluster/i.test(name) ? name : `cluster ${name}`);
}
