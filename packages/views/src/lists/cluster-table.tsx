import { mixOf } from "../colouring/shades.js";
import { barOf } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { formatCount, formatHeight } from "../numerals.js";
import { ClusterRow } from "./cluster-row.js";
import { ColumnSummary } from "./column-summary.js";
import { inSheets } from "./sheets.js";
import { DoubtTag } from "./tags.js";

/** The overview: what the tree and the metadata say of each of some clusters. */
export function ClusterTable({ exploration, listed }: ViewProps & { readonly listed: readonly number[] }) {
  const { membersOf } = exploration.partition.value;
  const overview = exploration.overview.value;
  return inSheets(exploration.described, 4).map((columns, sheet) => (
    <table key={sheet}>
      <thead>
        <tr>
          <th>Cluster</th>
          {sheet === 0 && <TreeHeadings />}
          {columns.map(({ name }) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {listed.map((cluster, row) => (
          <ClusterRow key={row} {...{ exploration, cluster }}>
            {sheet === 0 && <TreeCells {...{ exploration, cluster }} />}
            {columns.map((column) => (
              <td key={column.name}>
                <ColumnSummary
                  column={column}
                  items={membersOf(cluster)}
                  typical={overview[cluster]?.typical}
                />
              </td>
            ))}
          </ClusterRow>
        ))}
      </tbody>
    </table>
  ));
}

function TreeHeadings() {
  return (
    <>
      <th colSpan={2}>Size</th>
      <th class="number" title="The height at which its last member joins it">
        Height
      </th>
      <th class="number" title="The height at which it joins another cluster">
        Gap
      </th>
      <th title="The cluster that it joins first">Nearest</th>
      <th title="The member in the middle of its spanning tree">Typical member</th>
    </>
  );
}

function TreeCells({ exploration, cluster }: ViewProps & { readonly cluster: number }) {
  const { tree, colours, newItems } = exploration;
  const { count, names, sizes, wholeSizes, ranked, membersOf, changeOf } = exploration.partition.value;
  const items = membersOf(cluster);
  const facts = cluster < 0 ? undefined : exploration.overview.value[cluster];
  const typical = facts && tree.labelOf(facts.typical);
  const whole = wholeSizes?.[cluster] ?? items.length;
  const added = newItems.value.size && items.filter((item) => newItems.value.has(item)).length;
  const width = `${Math.min(100, (100 * items.length) / (sizes[ranked[0]] ?? 1))}%`;
  return (
    <>
      <td class="number">
        {formatCount(items.length)}
        {whole > items.length && <small> of {formatCount(whole)}</small>}
      </td>
      <td class="share">
        <div>
          <span>
            <i style={{ width, background: barOf(mixOf(colours.value, items)) }} />
          </span>
          {added > 0 && <mark>{formatCount(added)} new</mark>}
          <DoubtTag change={changeOf(cluster)} />
        </div>
      </td>
      <td class="number">{facts && formatHeight(tree, facts.height)}</td>
      <td class="number">{facts && (count > 1 ? formatHeight(tree, facts.gap) : "–")}</td>
      <td>{facts && (names[facts.nearest] ?? "–")}</td>
      <td title={typical}>{typical}</td>
    </>
  );
}
