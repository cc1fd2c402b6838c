import {
  type Change,
  defineExporter,
  GUARD_OPTION,
  type Partition,
  PrimlinkError,
  partition,
  toCsvField,
} from "@primlink/core";

/** Writes a row per cluster that has changed since the previous run: cut by cut, the largest change first. */
export const changes = defineExporter({
  name: "changes",
  description:
    "The clusters that are new, grown, merged, split, shrunk or gone since the previous run, as CSV",
  extensions: [".changes.csv"],
  options: {
    bridges: {
      type: "boolean",
      default: false,
      description: "Add a column of the items that bridged each merge",
    },
    guard: GUARD_OPTION,
  },
  needs: () => ({ wholeTree: false, metadata: false, cuts: true }),
  *write(tree, options, cuts) {
    if (cuts.length === 0) {
      const message = "The table of changes needs a list of cuts. Give a height, a k or a minimum size.";
      throw new PrimlinkError("BAD_CUT", message);
    }
    yield `cut,cluster,change,size,added,from${options.bridges ? ",bridges" : ""}\n`;
    for (const cut of cuts) {
      const parted = partition(tree, cut);
      for (const { cluster, change, size, added, from, bridges = [] } of parted.changes ?? allNew(parted)) {
        const cells = [parted.title, cluster, change, String(size), String(added), toList(from)];
        if (options.bridges) cells.push(toList(bridges.map((item) => tree.labelOf(item))));
        yield `${cells.map((cell) => toCsvField(cell, options)).join(",")}\n`;
      }
    }
  },
});

/** Spaces part the entries, so one that holds a space is quoted. */
function toList(entries: readonly string[]): string {
  return entries.map((entry) => (/[\s"]/.test(entry) ? JSON.stringify(entry) : entry)).join(" ");
}

/** Where there was nothing to compare with, as in a first run, every cluster is new. */
function allNew({ names, clusters, sizes: whole }: Partition): Change[] {
  const counts = new Int32Array(names.length);
  for (const cluster of clusters) if (cluster >= 0) counts[cluster]++;
  const sizes = whole ?? counts;
  return names
    .map((name, c): Change => ({ cluster: name, change: "new", size: sizes[c], added: sizes[c], from: [] }))
    .sort((a, b) => b.size - a.size);
}
