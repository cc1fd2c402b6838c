import { useComputed, useSignal } from "@preact/signals";
import type { Change } from "@primlink/core";
import { rollup } from "d3-array";
import { CHANGE_SHADES, shadeOfChange } from "../colouring/by-change.js";
import { Names } from "../controls/shortened.js";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { formatCount } from "../numerals.js";
import { ClusterRow } from "./cluster-row.js";
import { ColumnSummary } from "./column-summary.js";
import { inSheets } from "./sheets.js";
import { DoubtTag } from "./tags.js";

const KINDS = Object.keys(CHANGE_SHADES) as Change["change"][];

/** What became of the clusters since the previous tree. The card stays while the cut moves, so that the plots do. */
export function ChangesCard({ exploration }: ViewProps) {
  const { tree, partition } = exploration;
  const { changes } = partition.value;
  const lengths = [...Object.values(tree.names ?? {}), partition.value].flatMap(
    ({ changes }) => changes?.length ?? [],
  );
  if (lengths.length === 0) return null;
  const counts = rollup(
    changes ?? [],
    (alike) => alike.length,
    ({ change }) => change,
  );
  const tally = KINDS.flatMap((kind) =>
    counts.has(kind) ? `${formatCount(counts.get(kind) ?? 0)} ${kind}` : [],
  );
  const doubted = changes?.filter(({ doubt }) => doubt).length;
  if (doubted) tally[0] += ` (${formatCount(doubted)} in doubt)`;
  return (
    <section class="card list changes" aria-label="Changes" style={{ "--rows": Math.max(...lengths, 2) }}>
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
  const { described, partition } = exploration;
  const shown = useSignal(FIRST_ROWS);
  const sorted = useComputed(() => (partition.value.changes ?? []).toSorted(byWeight)).value;
  const { names, membersOf } = partition.value;
  const rowOf = (change: Change, columns: typeof described, isFirst: boolean) => {
    const cluster = names.indexOf(change.cluster);
    const cells = (
      <>
        {isFirst && <ChangeCells {...{ exploration, change }} />}
        {columns.map((column) => (
          <td key={column.name}>
            {cluster >= 0 && <ColumnSummary column={column} items={membersOf(cluster)} />}
          </td>
        ))}
      </>
    );
    return cluster < 0 ? (
      <tr key={change.cluster} class="gone">
        <th scope="row">{change.cluster}</th>
        {cells}
      </tr>
    ) : (
      <ClusterRow key={change.cluster} {...{ exploration, cluster }}>
        {cells}
      </ClusterRow>
    );
  };
  return (
    <>
      {inSheets(described, 4).map((columns, sheet) => (
        <table key={sheet}>
          <thead>
            <tr>
              <th>Cluster</th>
              {sheet === 0 && (
                <>
                  <th>Change</th>
                  <th class="number">Size</th>
                  <th class="number">Added</th>
                  <th>From</th>
                  <th title="The new items that link the clusters of a merge">Bridged by</th>
                </>
              )}
              {columns.map(({ name }) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>{sorted.slice(0, shown.value).map((change) => rowOf(change, columns, sheet === 0))}</tbody>
        </table>
      ))}
      <ShowMore shown={shown} total={sorted.length} />
    </>
  );
}

function ChangeCells({ exploration: { tree }, change }: ViewProps & { readonly change: Change }) {
  const { size, added, from, bridges = [] } = change;
  return (
    <>
      <td class="unbroken">
        <Swatch shade={shadeOfChange(change)} /> {change.change} <DoubtTag change={change} />
      </td>
      <td class="number">{formatCount(size)}</td>
      <td class="number">{added > 0 && `+${formatCount(added)}`}</td>
      <td>
        <Names names={from} />
      </td>
      <td>
        <Names names={bridges.map((item) => tree.labelOf(item))} />
      </td>
    </>
  );
}

/** Merges and splits come first, since they change what a name means. Then, those that gained most. */
function byWeight(a: Change, b: Change): number {
  const isGrave = ({ change }: Change) => Number(change === "merged" || change === "split");
  return isGrave(b) - isGrave(a) || b.added - a.added || b.size - a.size;
}
