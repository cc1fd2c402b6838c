import { useComputed, useSignal } from "@preact/signals";
import type { MetadataColumn } from "@primlink/core";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { Exploration, ViewProps } from "../exploration.js";
import { countOf, formatCount, formatNumber } from "../numerals.js";
import { describeSelection } from "./detail-card.js";
import { pointingAt } from "./pointing.js";
import { type Sorting, sortItems } from "./sort-items.js";

/** The items that match a search, or else those that are selected, or else all, with their metadata. */
export function ItemTable({ exploration }: ViewProps) {
  const { tree, metadata, matches, selected, selectedItems, partition, colours } = exploration;
  const shown = useSignal(FIRST_ROWS);
  const sorting = useSignal<Sorting>();
  const all = useComputed(() => tree.order.toSorted());
  const items = useComputed(() =>
    sortItems(matches.value ?? selectedItems.value ?? all.value, sorting.value),
  ).value;
  const { clusters, names, columns = {} } = partition.value;
  const scores = Object.entries(columns);
  const sortBy = (column: MetadataColumn) => () => {
    sorting.value = { column, isFalling: sorting.value?.column === column && !sorting.value.isFalling };
  };
  const orderOf = (column: MetadataColumn) =>
    sorting.value?.column !== column ? undefined : sorting.value.isFalling ? "descending" : "ascending";

  return (
    <section class="card list" aria-label="Items">
      <header>
        <h2>
          Items <span role="status">{describeList(exploration, items.length)}</span>
        </h2>
      </header>
      <div class="scroller">
        <table>
          <thead>
            <tr>
              <th>Label</th>
              <th>Cluster</th>
              {scores.map(([name]) => (
                <th key={name}>{name}</th>
              ))}
              {metadata.map((column) => (
                <th key={column.name} aria-sort={orderOf(column)}>
                  <button type="button" title={`Sort by ${column.name}`} onClick={sortBy(column)}>
                    {column.name}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from(items.subarray(0, shown.value), (item) => {
              const isSelected = selected.value?.kind === "item" && selected.value.item === item;
              return (
                <tr
                  key={item}
                  class={isSelected ? "selected" : ""}
                  {...pointingAt(exploration, { kind: "item", item }, isSelected)}
                >
                  <th scope="row">
                    <button type="button" aria-pressed={isSelected} title={tree.labelOf(item)}>
                      <Swatch shade={colours.value[item]} />
                      <span>{tree.labelOf(item)}</span>
                    </button>
                  </th>
                  <td>{names[clusters[item]] ?? "noise"}</td>
                  {scores.map(([name, values]) => (
                    <td key={name}>{formatNumber(values[item])}</td>
                  ))}
                  {metadata.map(({ name, texts }) => (
                    <td key={name} title={texts[item]}>
                      {texts[item]}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
        <ShowMore shown={shown} total={items.length} />
      </div>
    </section>
  );
}

function describeList(exploration: Exploration, count: number): string {
  if (exploration.matches.value) return `${formatCount(count)} found`;
  const selection = describeSelection(exploration);
  return selection ? `${formatCount(count)} in ${selection}` : countOf(count, "item");
}
