import { useComputed, useSignal } from "@preact/signals";
import { Search, X } from "lucide-preact";
import { GREY } from "../clusters/shades.js";
import { IconButton } from "../controls/icon-button.js";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { Exploration } from "../exploration.js";
import { countOf, formatCount } from "../numerals.js";
import { itemOf, pointingAt } from "./pointing.js";

/** The items that match a search, or else those that are selected, or else all. */
export function ItemList({ exploration }: { readonly exploration: Exploration }) {
  const { tree, query, matches, selected, selectedItems, partition, clusterShades } = exploration;
  const shown = useSignal(FIRST_ROWS);
  const all = useComputed(() => tree.order.toSorted());
  const items = matches.value ?? selectedItems.value ?? all.value;
  const { clusters } = partition.value;
  const select = (item?: number) => {
    selected.value = item === undefined ? undefined : { kind: "item", item };
  };

  return (
    <section class="card list" aria-label="Items">
      <header>
        <label class="search">
          <Search size={14} aria-hidden />
          <input
            type="search"
            aria-label="Search by label"
            placeholder="Search by label"
            value={query.value}
            onInput={(event) => {
              select();
              query.value = event.currentTarget.value;
            }}
            onKeyDown={(event) => event.key === "Enter" && select(matches.value?.[0])}
          />
        </label>
        <span role="status">{describeList(exploration, items.length)}</span>
        {selected.value && <IconButton label="Clear the selection" icon={X} onClick={select} />}
      </header>
      <div class="scroller">
        <ul>
          {Array.from(items.subarray(0, shown.value), (item) => {
            const isSelected = selected.value?.kind === "item" && selected.value.item === item;
            return (
              <li key={item}>
                <button
                  type="button"
                  aria-pressed={isSelected}
                  title={tree.labelOf(item)}
                  {...pointingAt(exploration, { kind: "item", item }, isSelected)}
                >
                  <Swatch shade={clusterShades.value[clusters[item]] ?? GREY} />
                  <span>{tree.labelOf(item)}</span>
                  <small>{clusters[item] < 0 ? "noise" : clusters[item] + 1}</small>
                </button>
              </li>
            );
          })}
        </ul>
        <ShowMore shown={shown} total={items.length} />
      </div>
    </section>
  );
}

function describeList({ matches, selected, partition }: Exploration, count: number): string {
  if (matches.value) return `${formatCount(count)} found`;
  if (!selected.value) return countOf(count, "item");
  const item = itemOf(selected.value);
  if (item === undefined) return `${formatCount(count)} in the branch`;
  const cluster = partition.value.clusters[item];
  return `${formatCount(count)} in ${cluster < 0 ? "the noise" : `cluster ${cluster + 1}`}`;
}
