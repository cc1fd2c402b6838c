import { type Change, type CutOptions, type Dendrogram, titleOfCut } from "@primlink/core";
import { align } from "../text/align.js";
import { cutAsFlags } from "../text/cut-as-flags.js";
import { counted } from "../text/numbers.js";
import { printable } from "../text/printable.js";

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
      return [
        `cluster ${printable(row.cluster)}`,
        row.change,
        size,
        row.added ? `+${row.added}` : "",
        origin(tree, row),
      ];
    });
    yield* align(rows, "  ");
    yield "\n";
  }
}

/** A line for each of the largest merges, which are the changes that most need a look. */
export function listMerges(tree: Dendrogram, cuts: readonly CutOptions[]): string[] {
  return changesByCut(tree, cuts).flatMap(({ flags, changes }) => {
    const merges = changes.filter(({ change }) => change === "merged");
    const lines = merges.map(
      (row) => `At ${flags}, cluster ${printable(row.cluster)} merged ${origin(tree, row)}.`,
    );
    if (lines.length <= CHANGES_SHOWN) return lines;
    const rest = `At ${flags}, ${counted(lines.length - CHANGES_SHOWN, "more cluster")} merged. To list all, add -o all.changes.csv -O bridges.`;
    return [...lines.slice(0, CHANGES_SHOWN), rest];
  });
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
