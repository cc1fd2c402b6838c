import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { firstMembers } from "../clusters/members.js";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { Exploration, Focus } from "../exploration.js";
import { countOf, formatCount, formatNumber } from "../numerals.js";
import { inks } from "../theme.js";
import { itemOf, pointingAt } from "./pointing.js";

const NAMED_MEMBERS = 3;

/** The clusters, largest first. */
export function ClusterTable({ exploration }: { readonly exploration: Exploration }) {
  const { tree, partition, clusterShades, hovered, selected } = exploration;
  const { count, noise, sizes, heights, gaps, ranked } = partition.value;
  const shown = useSignal(FIRST_ROWS);
  const clusterOf = (focus: Focus | undefined) => partition.value.clusters[itemOf(focus) ?? -1] ?? -1;
  const hoveredCluster = useComputed(() => clusterOf(hovered.value)).value;
  const selectedCluster = useComputed(() => clusterOf(selected.value)).value;
  // A small cluster that is pointed at in a plot gets a row too.
  const listed = new Set([...ranked.subarray(0, shown.value), selectedCluster, hoveredCluster]);
  listed.delete(-1);
  const members = firstMembers(partition.value, listed, NAMED_MEMBERS);

  const scroller = useRef<HTMLDivElement>(null);
  const pointedAt = hoveredCluster < 0 ? selectedCluster : hoveredCluster;
  useEffect(() => reveal(scroller.current, pointedAt), [pointedAt]);

  return (
    <section class="card list" aria-label="Clusters">
      <div class="scroller" ref={scroller}>
        <table>
          <thead>
            <tr>
              <th>Cluster</th>
              <th colSpan={2}>Size</th>
              <th title="The longest edge of the spanning tree inside the cluster">Height</th>
              <th title="The shortest edge to an item outside it">Gap</th>
              <th>Members</th>
            </tr>
          </thead>
          <tbody>
            {Array.from(members, ([cluster, items], row) => (
              <tr
                key={row}
                data-cluster={cluster}
                class={cluster === selectedCluster ? "selected" : cluster === hoveredCluster ? "hovered" : ""}
                {...pointingAt(exploration, { kind: "cluster", item: items[0] }, cluster === selectedCluster)}
              >
                <th scope="row">
                  <button
                    type="button"
                    aria-label={`Cluster ${cluster + 1}`}
                    aria-pressed={cluster === selectedCluster}
                  >
                    <Swatch shade={clusterShades.value[cluster]} />
                    {cluster + 1}
                  </button>
                </th>
                <td>{formatCount(sizes[cluster])}</td>
                <td class="share">
                  <i
                    style={{
                      width: `${(100 * sizes[cluster]) / sizes[ranked[0]]}%`,
                      background: inks.value.shades[clusterShades.value[cluster]],
                    }}
                  />
                </td>
                <td>{formatNumber(heights[cluster])}</td>
                <td>{count > 1 ? formatNumber(gaps[cluster]) : "–"}</td>
                <td>
                  {items.map((item) => tree.labelOf(item)).join(", ")}
                  {sizes[cluster] > items.length && ", …"}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <ShowMore shown={shown} total={count} />
        {noise > 0 && <p class="caption">Noise, in no cluster: {countOf(noise, "item")}.</p>}
      </div>
    </section>
  );
}

/** Scrolls the table to a cluster, and returns how to scroll back. `scrollIntoView` would also move the page. */
function reveal(scroller: HTMLElement | null, cluster: number): (() => void) | undefined {
  const row = scroller?.querySelector<HTMLElement>(`[data-cluster="${cluster}"]`);
  if (!scroller || !row) return undefined;
  const scrollTo = (top: number) => {
    if (!scroller.matches(":hover, :has(:focus-visible)")) scroller.scrollTop = top;
  };
  const before = scroller.scrollTop;
  const { offsetTop: top, offsetHeight: height } = row;
  scrollTo(Math.max(top + height - scroller.clientHeight, Math.min(before, top - height - 4)));
  return () => scrollTo(before);
}
