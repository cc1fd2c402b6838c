import { useComputed } from "@preact/signals";
import { isCut } from "@primlink/core";
import { listLevels, scoreClusters } from "@primlink/export-levels";
import { greatest } from "d3-array";
import { useMemo } from "preact/hooks";
import { HUES } from "../colouring/palette.js";
import { Swatch } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { formatCount, formatScore } from "../numerals.js";
import { type Curve, Curves, type Panel } from "./curves.js";

const COUNTS: readonly Curve[] = [
  { name: "clusters", title: "Clusters", shade: HUES },
  { name: "singles", title: "Alone", shade: HUES + 1 },
  { name: "largest", title: "Largest", shade: HUES + 8 },
];
const SCORES: readonly Curve[] = [
  { name: "precision", title: "Precision", shade: HUES + 2 },
  { name: "recall", title: "Recall", shade: HUES + 5 },
  { name: "f1", title: "F1", shade: HUES + 7 },
];

/** What each height would give, and what the cut on the screen does. With known groups, also how right that is. */
export function CurvesCard({ exploration }: ViewProps) {
  const { tree, truth, cut, partition, tryCut } = exploration;
  const { rows, best } = useMemo(() => {
    const levels = listLevels(tree, truth);
    const apart = { height: 0, clusters: tree.size, singles: tree.size, largest: 1 };
    const top = greatest(levels, ({ f1 }) => f1 || 0);
    return { rows: levels[0]?.height === 0 ? levels : [apart, ...levels], best: top?.f1 ? top : undefined };
  }, [tree, truth]);
  const now = useComputed(() => {
    const { count, sizes, ranked, clusters } = partition.value;
    const singles = sizes.filter((size) => size === 1).length;
    return {
      clusters: count,
      singles,
      largest: sizes[ranked[0]] ?? 0,
      ...(truth && scoreClusters(clusters, truth)),
    };
  }).value;
  const panels: Panel[] = [{ curves: COUNTS, top: tree.size, format: formatCount }];
  if (truth) panels.push({ curves: SCORES, top: 1, format: formatScore });

  return (
    <section class="card" aria-label="Heights">
      <header>
        <h2>What each height gives {truth && <span>scored against {truth.name}</span>}</h2>
        {best && (
          <button type="button" class="link" onClick={() => tryCut(() => ({ height: best.rounded }))}>
            Best F1: {formatScore(best.f1 ?? 0)} at {best.rounded}
          </button>
        )}
      </header>
      <Curves {...{ exploration, rows, panels, best }} />
      <ul class="readings" aria-label="At this cut">
        {panels.flatMap(({ curves, format }) =>
          curves.map(({ name, title, shade }) => (
            <li key={name}>
              <Swatch shade={shade} />
              {title} <b>{format(now[name] ?? NaN)}</b>
            </li>
          )),
        )}
      </ul>
      {(isCut(cut.value) || (cut.value.minSize ?? 1) > 1) && (
        <p class="caption">The figures are this cut’s. The curves are of cuts by height alone.</p>
      )}
    </section>
  );
}
