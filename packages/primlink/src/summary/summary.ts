import { counted, rounded } from "@primlink/analysis/text";
import { type CutOptions, type Dendrogram, defineExporter, definePlugin, type Remark } from "@primlink/core";
import { align } from "../text/align.js";
import { printable } from "../text/printable.js";
import { cutAsFlags } from "../text/spell-options.js";
import { largestChanges } from "./changes.js";
import { clusterSizes, GIANT_SHARE } from "./cluster-sizes.js";
import { focusedClusters } from "./focus.js";
import { widestGaps } from "./gaps.js";
import { outline } from "./outline.js";
import { againstTruth } from "./truth.js";

const GAPS_SHOWN = 5;
const SIZES_SHOWN = 10;
/** Among so many items the widest gaps are mostly at the two ends, where no one would cut. */
const MANY = 1000;
const CHOOSING: Remark = {
  code: "CHOOSING_A_HEIGHT",
  level: "note",
  text: 'To choose a height, see `format: "levels"` or the report. If some items have known groups, `truth` finds the best one.',
  answers: [],
};

/** Describes a tree for a person to read. */
export const summary = defineExporter({
  name: "summary",
  description: "Size, metric, engine, time, runt sizes, widest gaps and the top of the tree, as text",
  extensions: [".txt"],
  options: {
    splits: { type: "number", default: 7, description: "How many of the highest splits to draw" },
    seconds: { type: "number", description: "The time to report, in place of the measured one" },
  },
  needs: () => ({ metadata: false }),
  *write(tree, { splits, ...options }, cuts, about) {
    const { seconds = about.seconds } = options;
    yield* focusedClusters(tree, cuts, about);
    yield* largestChanges(tree, cuts);
    const heights = tree.heights.slice(1).sort();
    const facts = [
      ["Items", about.whole ? `${tree.size} in focus, of ${about.whole.tree.size}` : String(tree.size)],
      ["Metric", printable(tree.metric ?? "given distances")],
      ["Min samples", String(tree.minSamples ?? "")],
      ["Ceiling", tree.maxHeight === undefined ? "" : `${tree.maxHeight}; higher merges are at Infinity`],
      ["Engine", printable(tree.engine ?? "")],
      ["Time", seconds === undefined ? "" : `${rounded(seconds, 3)} s`],
      ["Total height", describeTotal(heights)],
      ["Runt sizes", listSizes(tree.runtSizes())],
    ];
    yield* align(facts.filter(([, value]) => value !== ""));
    yield* section(
      "Cuts",
      cuts.map((cut) => describeCut(tree, cut)),
    );
    if (about.truth) yield* againstTruth(tree, cuts, about.truth);
    yield* section(
      "Widest gaps",
      // The gaps among a few clusters say nothing of where to cut the whole.
      widestGaps(heights, about.whole ? 0 : GAPS_SHOWN).map(({ k, from, to }) => [
        rounded(to - from),
        `from ${rounded(from)}`,
        `to ${rounded(to)}`,
        `--k ${k}`,
      ]),
    );
    yield "\nTop of the tree\n";
    yield* outline(tree, splits);
    if (cuts.length === 0 && !about.truth && tree.size >= MANY) about.tell?.(CHOOSING);
    if (cuts.length === 0 && shedsOutliers(tree)) {
      yield "\nThe highest splits only shed outliers. To find groups among noise, try --cut hdbscan --min-size 15.\n";
    }
  },
});

/** The summary as a plugin. */
export default definePlugin({ name: "primlink", exporters: [summary] });

/** Whether there are enough items for density to tell, and a cut into a few clusters would leave one giant. */
function shedsOutliers(tree: Dendrogram): boolean {
  if (tree.size < 100 || tree.minSamples !== undefined || tree.maxHeight !== undefined) return false;
  return clusterSizes(tree.cut({ k: 5 }))[0] >= GIANT_SHARE * tree.size;
}

function section(title: string, rows: readonly string[][]): string[] {
  return rows.length === 0 ? [] : [`\n${title}\n`, ...align(rows, "  ")];
}

function describeTotal(heights: Float64Array): string {
  const finite = heights.filter(Number.isFinite);
  const sum = finite.reduce((total, height) => total + height, 0);
  const groups = heights.length - finite.length + 1;
  return rounded(sum, 14) + (groups > 1 ? ` within ${counted(groups, "group")}, which join at Infinity` : "");
}

function describeCut(tree: Dendrogram, cut: CutOptions): string[] {
  const sizes = clusterSizes(tree.cut(cut));
  const noise = sizes.reduce((rest, size) => rest - size, tree.size);
  const shed = noise > 0 ? ` (${noise} noise)` : "";
  return [cutAsFlags(cut), counted(sizes.length, "cluster"), listSizes(sizes) + shed];
}

function listSizes(sizes: Int32Array): string {
  return sizes.subarray(0, SIZES_SHOWN).join(" ") + (sizes.length > SIZES_SHOWN ? " …" : "");
}
