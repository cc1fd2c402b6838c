import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { Choice } from "../controls/fields.js";
import { Segmented } from "../controls/segmented.js";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import type { ViewProps } from "../exploration.js";
import { countOf } from "../numerals.js";
import { isPrinting } from "../theme.js";
import { Timeline } from "../timeline/timeline.js";
import { clusterOf } from "./cluster-row.js";
import { ClusterTable } from "./cluster-table.js";

/** The clusters, largest first, as an overview or along a timeline. During a search, those that hold a match. */
export function ClustersCard({ exploration }: ViewProps) {
  const { metadata, partition, matches, selected } = exploration;
  const dated = metadata.filter(({ type }) => type === "date");
  const view = useSignal<"overview" | "timeline">("overview");
  const column = useSignal(dated[0]);
  const shown = useSignal(FIRST_ROWS);
  const { found, hasNoise } = useComputed(() => {
    const { ranked, clusters, noise } = partition.value;
    const matched = matches.value && new Set(matches.value.map((item) => clusters[item]));
    return matched
      ? { found: ranked.filter((cluster) => matched.has(cluster)), hasNoise: matched.has(-1) }
      : { found: ranked, hasNoise: noise > 0 };
  }).value;
  const open = useComputed(() => clusterOf(exploration, selected.value)).value;
  const listed = [...found.subarray(0, shown.value)];
  // A small cluster that is opened from another view gets a row too.
  if (open !== undefined && open >= 0 && !listed.includes(open)) listed.push(open);
  if (hasNoise) listed.push(-1);

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => reveal(scroller.current, open), [open]);
  const chooseColumn = (chosen: typeof column.value) => {
    column.value = chosen;
  };
  const shows = (name: typeof view.value) => view.value === name || isPrinting.value;

  return (
    <section class="card list" aria-label="Clusters">
      <header>
        <h2>
          Clusters{" "}
          <span>{matches.value ? `${countOf(found.length, "cluster")} with a match` : "largest first"}</span>
        </h2>
        {view.value === "timeline" && dated.length > 1 && (
          <Choice
            label="Dates"
            value={column.value}
            options={dated.map((option) => [option, option.name])}
            onChange={chooseColumn}
          />
        )}
        {dated.length > 0 && (
          <Segmented label="View" value={view} options={{ overview: "Overview", timeline: "Timeline" }} />
        )}
      </header>
      <div class="scroller" ref={scroller}>
        {shows("overview") && <ClusterTable {...{ exploration, listed }} />}
        {shows("timeline") && column.value && <Timeline {...{ exploration, listed }} column={column.value} />}
        <ShowMore shown={shown} total={found.length} />
      </div>
    </section>
  );
}

/** Scrolls the table to a cluster. `scrollIntoView` would also move the page. */
function reveal(scroller: HTMLElement | null, cluster: number | undefined): void {
  const row = scroller?.querySelector<HTMLElement>(`[data-cluster="${cluster}"]`);
  if (!scroller || !row) return;
  const { offsetTop: top, offsetHeight: height } = row;
  const least = top + height - scroller.clientHeight;
  scroller.scrollTop = Math.max(least, Math.min(scroller.scrollTop, top - height - 4));
}
