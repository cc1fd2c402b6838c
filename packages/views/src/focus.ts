/** What can be hovered or selected. A cluster is named by one of its items, so that it outlasts a change of cut. */
export type Focus =
  | Located
  | { readonly kind: "shade"; readonly shade: number }
  | { readonly kind: "clusters"; readonly items: readonly number[] };

/** What has a place in the tree. */
export type Located =
  | { readonly kind: "item" | "cluster"; readonly item: number }
  | { readonly kind: "branch"; readonly slot: number };

/** The item that something hovered or selected stands for, if it stands for one. */
export function itemOf(focus: Focus | undefined): number | undefined {
  return focus && "item" in focus ? focus.item : undefined;
}

/** What to select so as to open the clusters of some items. An item of noise stands for itself alone. */
export function focusOn(items: readonly number[], clusters: Int32Array): Focus | undefined {
  if (items.length === 0) return undefined;
  const isOne = items.every((item) => clusters[item] >= 0 && clusters[item] === clusters[items[0]]);
  return isOne ? { kind: "item", item: items[0] } : { kind: "clusters", items };
}
