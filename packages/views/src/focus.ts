/** What can be hovered or selected. A cluster is named by one of its items, so that it outlasts a change of cut. */
export type Focus = Located | { readonly kind: "shade"; readonly shade: number };

/** What has a place in the tree. */
export type Located =
  | { readonly kind: "item" | "cluster"; readonly item: number }
  | { readonly kind: "branch"; readonly slot: number };

/** The item that something hovered or selected stands for, if it stands for one. */
export function itemOf(focus: Focus | undefined): number | undefined {
  return focus && "item" in focus ? focus.item : undefined;
}
