import { mixOf } from "../colouring/shades.js";
import { barOf } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { formatCount, formatHeight } from "../numerals.js";
import { ClusterRow } from "./cluster-row.js";
import { BriefSummary } from "./column-summary.js";

/** The overview: what the tree and the metadata say of each of some clusters. */
export function ClusterTable({ exploration, listed }: ViewProps & { readonly listed: readonly number[] }) {
  const { tree, metadata, colours } = exploration;
  const { count, names, sizes, ranked, membersOf } = exploration.partition.value;
  const overview = exploration.overview.value;
  return (
    <table>
      <thead>
        <tr>
          <th>Cluster</th>
          <th colSpan={2}>Size</th>
          <th class="number" title="The height at which its last member joins it">
            Height
          </th>
          <th class="number" title="The height at which it joins another cluster">
            Gap
          </th>
          <th title="The cluster that it joins first">Nearest</th>
          <th title="The member in the middle of its spanning tree">Typical member</th>
          {metadata.map(({ name }) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {listed.map((cluster, row) => {
          const items = membersOf(cluster);
          const facts = cluster < 0 ? undefined : overview[cluster];
          const typical = facts && tree.labelOf(facts.typical);
          const width = `${Math.min(100, (100 * items.length) / (sizes[ranked[0]] ?? 1))}%`;
          return (
            <ClusterRow key={row} {...{ exploration, cluster }}>
              <td class="number">{formatCount(items.length)}</td>
              <td class="share">
                <i style={{ width, background: barOf(mixOf(colours.value, items)) }} />
              </td>
              <td class="number">{facts && formatHeight(tree, facts.height)}</td>
              <td class="number">{facts && (count > 1 ? formatHeight(tree, facts.gap) : "–")}</td>
              <td>{facts && (names[facts.nearest] ?? "–")}</td>
              <td title={typical}>{typical}</td>
              {metadata.map((column) => (
                <td key={column.name}>
                  <BriefSummary {...{ column, items }} typical={facts?.typical} />
                </td>
              ))}
            </ClusterRow>
          );
        })}
      </tbody>
    </table>
  );
}
