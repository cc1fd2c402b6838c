import { useComputed, useSignal } from "@preact/signals";
import type { MetadataColumn } from "@primlink/core";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { Exploration, ViewProps } from "../exploration.js";
import { formatCount, formatNumber } from "../numerals.js";
import { describeSelection } from "./detail-card.js";
import { pointingAt } from "./pointing.js";
import { inSheets } from "./sheets.js";
import { sortItems } from "./sort-items.js";
import { ItemTags } from "./tags.js";

type Column = MetadataColumn | { readonly name: string; readonly values: Float64Array };

/** The items that are selected, or else those that match a search, or else all, with their metadata. */
export function ItemTable({ exploration }: ViewProps) {
  const { tree, metadata, matches, selectedItems, partition, focused, newItems } = exploration;
  const shown = useSignal(FIRST_ROWS);
  const sorting = useSignal<{ readonly name: string; readonly isFalling: boolean }>();
  const columns = useComputed((): Column[] => [
    ...Object.entries(partition.value.columns ?? {}).flatMap(([name, values]) =>
      name === "filled" ? [] : { name, values },
    ),
    ...metadata,
  ]);
  const all = useComputed(() => tree.order.toSorted());
  const sortedBy = useComputed(() => columns.value.findLast(({ name }) => name === sorting.value?.name));
  const items = useComputed(() => {
    const listed = selectedItems.value ?? matches.value ?? all.value;
    if (sortedBy.value) return sortItems(listed, sortedBy.value, sorting.value?.isFalling);
    if (listed === matches.value || focused.size + newItems.value.size === 0) return listed;
    const interest = (item: number) => 2 * Number(focused.has(item)) + Number(newItems.value.has(item));
    return listed.toSorted((a, b) => interest(b) - interest(a) || a - b);
  }).value;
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
        {inSheets(columns.value, 1).map((some, sheet) => (
          <table key={sheet}>
            <thead>
              <tr>
                <th>Label</th>
                {sheet === 0 && <th>Cluster</th>}
                {some.map(({ name }, at) => (
                  <th key={at} aria-sort={orderOf(name)}>
                    <button type="button" title={`Sort by ${name}`} onClick={sortBy(name)}>
                      {name}
                    </button>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {Array.from(items.subarray(0, shown.value), (item) => (
                <ItemRow key={item} {...{ exploration, item }} columns={some} hasCluster={sheet === 0} />
              ))}
            </tbody>
          </table>
        ))}
        <ShowMore shown={shown} total={items.length} />
      </div>
    </section>
  );
}

interface ItemRowProps extends ViewProps {
  readonly item: number;
  readonly columns: readonly Column[];
  readonly hasCluster: boolean;
}

function ItemRow({ exploration, item, columns, hasCluster }: ItemRowProps) {
  const { tree, selected, partition, colours } = exploration;
  const { clusters, names } = partition.value;
  const isSelected = selected.value?.kind === "item" && selected.value.item === item;
  return (
    <tr class={isSelected ? "selected" : ""} {...pointingAt(exploration, { kind: "item", item }, isSelected)}>
      <th scope="row">
        <button type="button" aria-pressed={isSelected} title={tree.labelOf(item)}>
          <Swatch shade={colours.value[item]} />
          <span>{tree.labelOf(item)}</span> <ItemTags {...{ exploration, item }} />
        </button>
      </th>
      {hasCluster && <td>{names[clusters[item]] ?? "noise"}</td>}
      {columns.map((column, at) => {
        const text = "texts" in column ? column.texts[item] : formatNumber(column.values[item]);
        return (
          <td key={at} title={text}>
            {text}
          </td>
        );
      })}
    </tr>
  );
}

function describeList(exploration: Exploration, count: number): string {
  const selection = describeSelection(exploration);
  if (selection) return `${formatCount(count)} in ${selection}`;
  return `${formatCount(count)} ${exploration.matches.value ? "found" : "in all"}`;
}
