import { useComputed, useSignal } from "@preact/signals";
import type { Change } from "@primlink/core";
import { rollup } from "d3-array";
import { CHANGE_SHADES } from "../colouring/by-change.js";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { formatCount } from "../numerals.js";
import { ClusterRow } from "./cluster-row.js";
import { BriefSummary } from "./column-summary.js";

const KINDS = Object.keys(CHANGE_SHADES) as Change["change"][];
const NAMED_BRIDGES = 5;

/** What became of the clusters since the previous tree. The card stays while the cut moves, so that the plots do. */
export function ChangesCard({ exploration }: ViewProps) {
  const { tree, partition } = exploration;
  const { changes } = partition.value;
  if (!changes && !Object.values(tree.names ?? {}).some((naming) => naming.changes)) return null;
  const counts = rollup(
    changes ?? [],
    (alike) => alike.length,
    ({ change }) => change,
  );
  const tally = KINDS.flatMap((kind) =>
    counts.has(kind) ? `${formatCount(counts.get(kind) ?? 0)} ${kind}` : [],
  );
  return (
    <section class="card list changes" aria-label="Changes">
      <header>
        <h2>
          What changed <span>{tally.join(" · ")}</span>
        </h2>
      </header>
      <div class="scroller">
        {changes?.length ? (
          <ChangeTable exploration={exploration} />
        ) : (
          <p class="hint">
            {changes
              ? "No cluster has changed since the previous tree."
              : "The previous tree has no names for this cut, so these clusters are numbered afresh. Choose a saved cut to see the lasting names and what changed."}
          </p>
        )}
      </div>
    </section>
  );
}

function ChangeTable({ exploration }: ViewProps) {
  const { tree, metadata, partition } = exploration;
  const shown = useSignal(FIRST_ROWS);
  const sorted = useComputed(() => (partition.value.changes ?? []).toSorted(byWeight)).value;
  const { names, membersOf } = partition.value;
  return (
    <>
      <table>
        <thead>
          <tr>
            <th>Cluster</th>
            <th>Change</th>
            <th class="number">Size</th>
            <th class="number">Added</th>
            <th>From</th>
            <th title="The new items that link the clusters of a merge">Bridged by</th>
            {metadata.map(({ name }) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, shown.value).map(({ cluster: name, change, size, added, from, bridges = [] }) => {
            const cluster = names.indexOf(name);
            const labels = bridges.slice(0, NAMED_BRIDGES).map((item) => tree.labelOf(item));
            const cells = (
              <>
                <td class="unbroken">
                  <Swatch shade={CHANGE_SHADES[change]} /> {change}
                </td>
                <td class="number">{formatCount(size)}</td>
                <td class="number">{added > 0 && `+${formatCount(added)}`}</td>
                <td>{from.join(", ")}</td>
                <td>{[...labels, ...(bridges.length > labels.length ? ["…"] : [])].join(", ")}</td>
                {metadata.map((column) => (
                  <td key={column.name}>
                    {cluster >= 0 && <BriefSummary column={column} items={membersOf(cluster)} />}
                  </td>
                ))}
              </>
            );
            return cluster < 0 ? (
              <tr key={name} class="gone">
                <th scope="row">{name}</th>
                {cells}
              </tr>
            ) : (
              <ClusterRow key={name} {...{ exploration, cluster }}>
                {cells}
              </ClusterRow>
            );
          })}
        </tbody>
      </table>
      <ShowMore shown={shown} total={sorted.length} />
    </>
  );
}

/** Merges and splits come first, since they change what a name means. Then, those that gained most. */
function byWeight(a: Change, b: Change): number {
  const isGrave = ({ change }: Change) => Number(change === "merged" || change === "split");
  return isGrave(b) - isGrave(a) || b.added - a.added || b.size - a.size;
}
