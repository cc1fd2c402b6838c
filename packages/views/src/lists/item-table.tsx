import { useComputed, useSignal } from "@preact/signals";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { Exploration, ViewProps } from "../exploration.js";
import { formatCount, formatNumber } from "../numerals.js";
import { describeSelection } from "./detail-card.js";
import { pointingAt } from "./pointing.js";
import { sortItems } from "./sort-items.js";

/** The items that match a search, or else those that are selected, or else all, with their metadata. */
export function ItemTable({ exploration }: ViewProps) {
  const { tree, metadata, matches, selected, selectedItems, partition, colours } = exploration;
  const shown = useSignal(FIRST_ROWS);
  const sorting = useSignal<{ readonly name: string; readonly isFalling: boolean }>();
  const columns = useComputed(() => [
    ...Object.entries(partition.value.columns ?? {}).map(([name, values]) => ({ name, values })),
    ...metadata,
  ]);
  const all = useComputed(() => tree.order.toSorted());
  const sortedBy = useComputed(() => columns.value.findLast(({ name }) => name === sorting.value?.name));
  const items = useComputed(() => {
    const listed = matches.value ?? selectedItems.value ?? all.value;
    return sortedBy.value ? sortItems(listed, sortedBy.value, sorting.value?.isFalling) : listed;
  }).value;
  const { clusters, names } = partition.value;
  const sortBy = (name: string) => () => {
    sorting.value = { name, isFalling: sorting.value?.name === name && !sorting.value.isFalling };
  };
  const orderOf = (name: string) =>
    sorting.value?.name !== name ? undefined : sorting.value.isFalling ? "descending" : "ascending";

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
              {columns.value.map(({ name }, at) => (
                <th key={at} aria-sort={orderOf(name)}>
                  <button type="button" title={`Sort by ${name}`} onClick={sortBy(name)}>
                    {name}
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
                  {columns.value.map((column, at) => {
                    const text = "texts" in column ? column.texts[item] : formatNumber(column.values[item]);
                    return (
                      <td key={at} title={text}>
                        {text}
                      </td>
                    );
                  })}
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
  return selection ? `${formatCount(count)} in ${selection}` : `${formatCount(count)} in all`;
}
