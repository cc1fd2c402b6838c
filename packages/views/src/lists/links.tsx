import { nameOf } from "../clusters/partition.js";
import type { ViewProps } from "../exploration.js";
import { pointingAt } from "./pointing.js";

/** An item's label, which selects it. */
export function ItemLink({ exploration, item }: ViewProps & { readonly item: number }) {
  const label = exploration.tree.labelOf(item);
  return (
    <button type="button" class="link" title={label} {...pointingAt(exploration, { kind: "item", item })}>
      {label}
    </button>
  );
}

/** A cluster's name, which opens it. */
export function ClusterLink({ exploration, cluster }: ViewProps & { readonly cluster: number }) {
  const partition = exploration.partition.value;
  return (
    <button
      type="button"
      class="link"
      {...pointingAt(exploration, { kind: "cluster", item: partition.membersOf(cluster)[0] })}
    >
      {nameOf(partition, cluster)}
    </button>
  );
}
