import { computed, signal } from "@preact/signals";
import type { CutOptions, Dendrogram } from "@primlink/core";
import { max } from "d3-array";
import { heightOfCut, levelsOf } from "./clusters/levels.js";
import { membersOf } from "./clusters/members.js";
import { openingCut } from "./clusters/opening-cut.js";
import { outlineOf } from "./clusters/outline.js";
import { partitionOf } from "./clusters/partition.js";
import { createSearch } from "./clusters/search.js";
import { seniorityOf } from "./clusters/seniority.js";
import { shadeClusters, shadeItems } from "./clusters/shades.js";

/** What can be hovered or selected. A cluster is named by one of its items, so that it outlasts a change of cut. */
export type Focus =
  | { readonly kind: "item" | "cluster"; readonly item: number }
  | { readonly kind: "branch"; readonly slot: number };

/** One tree and what the user is doing with it. Every view follows these signals, which keeps them in step. */
export type Exploration = ReturnType<typeof explore>;

/** The cuts that the user made. One of them may be carried from tree to tree. */
const adjusted = new WeakSet<CutOptions>();

/** Starts to explore a tree, at the given cut or at a telling one. */
export function explore(tree: Dendrogram, given?: CutOptions) {
  const outline = outlineOf(tree);
  const levels = levelsOf(tree);
  const seniority = seniorityOf(outline, tree.order);
  const positions = new Int32Array(tree.size);
  for (let position = 0; position < tree.size; position++) positions[tree.order[position]] = position;
  const longestLabel = max(tree.labels ?? [tree.labelOf(tree.size - 1)], (label) => label.length) ?? 0;
  const search = createSearch(tree.size, (item) => tree.labelOf(item));

  const cut = signal(given ?? openingCut(tree, levels));
  const hovered = signal<Focus>();
  const selected = signal<Focus>();
  const query = signal("");
  /** While stepping through Prim's algorithm, the position that was attached last. */
  const step = signal<number>();

  const partition = computed(() => partitionOf(tree, cut.value));
  const cutHeight = computed(() => heightOfCut(tree, levels, cut.value));
  const clusterShades = computed(() => shadeClusters(tree, partition.value, seniority));
  const matches = computed(() => (query.value.trim() ? search(query.value) : undefined));

  /** Changes some of the cut's options, unless that would leave none. */
  const adjustCut = (changes: CutOptions) => {
    // A cut that the page chose should not constrain what the user asks for.
    const isFresh = !adjusted.has(cut.value) && changes.noise === undefined;
    const next = { ...(isFresh ? {} : cut.value), ...changes };
    if ((next.height ?? next.k ?? next.minSize) === undefined) return;
    cut.value = { ...next, noise: next.minSize !== undefined && next.noise };
    adjusted.add(cut.value);
  };

  const itemsOf = (focus: Focus | undefined) => {
    if (!focus) return undefined;
    if (focus.kind === "branch")
      return tree.order.subarray(outline.starts[focus.slot], outline.ends[focus.slot]);
    const { clusters } = partition.value;
    return membersOf(clusters, clusters[focus.item]);
  };
  // A hovered item only gets a marker: fading all else at every move of the pointer would flicker.
  const hoveredItems = computed(() => (hovered.value?.kind === "item" ? undefined : itemsOf(hovered.value)));
  const selectedItems = computed(() => itemsOf(selected.value));
  const attached = computed(() =>
    step.value === undefined ? undefined : tree.order.subarray(0, step.value + 1),
  );
  const highlight = computed(
    () => attached.value ?? hoveredItems.value ?? selectedItems.value ?? matches.value,
  );
  const shades = computed(() => shadeItems(partition.value.clusters, clusterShades.value, highlight.value));

  return {
    ...{ tree, outline, levels, positions, longestLabel },
    ...{ cut, adjustCut, hovered, selected, query, step },
    ...{ partition, cutHeight, clusterShades, shades, matches, selectedItems, highlight },
  };
}
