import { batch, computed, signal } from "@preact/signals";
import type { Dendrogram, MetadataColumn } from "@primlink/core";
import { max } from "d3-array";
import { findName } from "./clusters/find-name.js";
import { outlineOf } from "./clusters/outline.js";
import { createSearch } from "./clusters/search.js";
import { seniorityOf } from "./clusters/seniority.js";
import { shadeByCluster } from "./colouring/by-cluster.js";
import { colourByColumn, colourByCut, type Scheme, schemeFor } from "./colouring/schemes.js";
import { fadeOthers } from "./colouring/shades.js";
import { type Cuts, createCutting } from "./cut/cutting.js";
import { suitableSpacing } from "./dendrogram/height-scale.js";
import { type Focus, focusOn, itemOf } from "./focus.js";
import { describedColumns } from "./lists/described-columns.js";

/** What is known of a tree besides its shape, and how it is first shown. */
export interface Subject extends Cuts {
  readonly metadata?: readonly MetadataColumn[];
  /** The column to colour by. */
  readonly colorBy?: string;
  /** The items whose clusters to open on. */
  readonly focus?: readonly number[];
}

/** One tree and what the user is doing with it. Every view follows these signals, which keeps them in step. */
export type Exploration = ReturnType<typeof explore>;

/** What every view is given. */
export interface ViewProps {
  readonly exploration: Exploration;
}

/** Starts to explore a tree. */
export function explore(tree: Dendrogram, subject: Subject = {}) {
  const { metadata = [], truth, focus = [] } = subject;
  const outline = outlineOf(tree);
  const seniority = seniorityOf(outline, tree.order);
  const positions = new Int32Array(tree.size);
  for (let position = 0; position < tree.size; position++) positions[tree.order[position]] = position;
  const longestLabel = max(tree.labels ?? [tree.labelOf(tree.size - 1)], (label) => label.length) ?? 0;
  const heights = tree.heights.toSorted();
  const spacing = signal(suitableSpacing(heights));
  const search = createSearch(tree, metadata);
  const cutting = createCutting(tree, subject);
  const { partition } = cutting;

  const hovered = signal<Focus>();
  const selected = signal(focusOn(focus, partition.value.clusters));
  const query = signal("");
  /** While stepping through Prim's algorithm, the position that was attached last. */
  const step = signal<number>();
  /** The two items whose chain is wanted. */
  const ends = signal<{ readonly from?: number; readonly to?: number }>({});
  /** Items that the plots were asked to zoom in on. */
  const framed = signal<{ readonly items: Int32Array }>();
  const columnNamed = (wanted: string | undefined) => metadata.find(({ name }) => name === wanted);
  const first = columnNamed(subject.colorBy);
  const scheme = signal<Scheme>(
    first ? schemeFor(first) : { by: partition.value.changes ? "change" : "cluster" },
  );

  // Which items are new does not depend on the cut, though only a cut with lasting names lists them.
  const everNew = Object.values(tree.names ?? {}).find((naming) => naming.newItems)?.newItems;
  const listedNew = computed(() => everNew ?? partition.value.newItems);
  const newItems = computed<ReadonlySet<number>>(() => new Set(listedNew.value));

  const colouredColumn = computed(() =>
    columnNamed("column" in scheme.value ? scheme.value.column : undefined),
  );
  const byColumn = computed(() => colouredColumn.value && colourByColumn(scheme.value, colouredColumn.value));
  /** Undefined while the colours stand for clusters. */
  const colouring = computed(
    () => byColumn.value ?? colourByCut(scheme.value, partition.value, newItems.value),
  );
  const colours = computed(() => colouring.value?.shades ?? shadeByCluster(tree, partition.value, seniority));

  const foundName = computed(() => (query.value.trim() ? findName(partition.value, query.value) : undefined));
  const matches = computed(() => {
    if (!query.value.trim()) return undefined;
    const found = foundName.value;
    const texts = found?.isExplicit ? new Int32Array() : search(query.value);
    return found && found.cluster >= 0 && texts.length === 0
      ? partition.value.membersOf(found.cluster)
      : texts;
  });
  const chain = computed(() => {
    const { from, to } = ends.value;
    return from === undefined || to === undefined ? undefined : tree.path(from, to);
  });

  const itemsOf = (focus: Focus | undefined) => {
    if (!focus) return undefined;
    if (focus.kind === "branch")
      return tree.order.subarray(outline.starts[focus.slot], outline.ends[focus.slot]);
    if (focus.kind === "shade")
      return tree.order.filter((item) => colours.value[item] === focus.shade).sort();
    const { clusters, membersOf } = partition.value;
    if (focus.kind !== "clusters") return membersOf(clusters[focus.item]);
    const [own, wanted] = [new Set(focus.items), new Set(focus.items.map((item) => clusters[item]))];
    return tree.order
      .filter((item) => (clusters[item] < 0 ? own.has(item) : wanted.has(clusters[item])))
      .sort();
  };
  // A hovered item only gets a marker: fading all else at every move of the pointer would flicker.
  const hoveredItems = computed(() => (hovered.value?.kind === "item" ? undefined : itemsOf(hovered.value)));
  const selectedItems = computed(() => itemsOf(selected.value));
  const attached = computed(() =>
    step.value === undefined ? undefined : tree.order.subarray(0, step.value + 1),
  );
  const chained = computed(
    () => chain.value && Int32Array.from([ends.value.from ?? 0, ...chain.value.map(({ to }) => to)]),
  );
  const highlight = computed(
    () => attached.value ?? hoveredItems.value ?? chained.value ?? selectedItems.value ?? matches.value,
  );
  const shades = computed(() => fadeOthers(colours.value, highlight.value, colouring.value !== undefined));

  /** Selects something, or nothing. That puts away a chain, which would hide it. */
  const select = (focus?: Focus) =>
    batch(() => {
      selected.value = focus;
      hovered.value = undefined;
      if (chain.value) ends.value = {};
    });
  /** Colours by something else. An entry of the old legend then stands for nothing. */
  const colourBy = (chosen: Scheme) =>
    batch(() => {
      if (selected.value?.kind === "shade") select();
      scheme.value = chosen;
    });
  // A legend that comes from the cut does not outlast it.
  partition.subscribe(() => selected.peek()?.kind === "shade" && !byColumn.peek() && select());
  const opened = selectedItems.value;
  if (opened && opened.length < tree.size) framed.value = { items: opened };

  /** Asks for the chain from the selected item to another. */
  const chainTo = (to: number) => {
    ends.value = { from: ends.value.from ?? itemOf(selected.value), to };
  };

  return {
    ...{
      tree,
      metadata,
      outline,
      positions,
      longestLabel,
      search,
      heights,
      spacing,
      truth,
      focused: new Set(focus),
      described: describedColumns(metadata, truth),
    },
    ...cutting,
    ...{ hovered, selected, select, query, step, ends, chainTo, framed, scheme, colourBy },
    ...{
      colouredColumn,
      colouring,
      colours,
      shades,
      foundName,
      matches,
      chain,
      selectedItems,
      highlight,
      newItems,
    },
  };
}
