import { batch, computed, signal } from "@preact/signals";
import type { Dendrogram, MetadataColumn } from "@primlink/core";
import { max } from "d3-array";
import { outlineOf } from "./clusters/outline.js";
import { createSearch } from "./clusters/search.js";
import { seniorityOf } from "./clusters/seniority.js";
import { shadeByCluster } from "./colouring/by-cluster.js";
import { colourByColumn, colourByCut, type Scheme, schemeFor } from "./colouring/schemes.js";
import { fadeOthers } from "./colouring/shades.js";
import { type Cuts, createCutting } from "./cut/cutting.js";
import { suitableSpacing } from "./dendrogram/height-scale.js";
import { type Focus, itemOf } from "./focus.js";

/** What is known of a tree besides its shape, and how it is first shown. */
export interface Subject extends Cuts {
  readonly metadata?: readonly MetadataColumn[];
  /** The column to colour by. */
  readonly colorBy?: string;
}

/** One tree and what the user is doing with it. Every view follows these signals, which keeps them in step. */
export type Exploration = ReturnType<typeof explore>;

/** What every view is given. */
export interface ViewProps {
  readonly exploration: Exploration;
}

/** Starts to explore a tree. */
export function explore(tree: Dendrogram, subject: Subject = {}) {
  const { metadata = [] } = subject;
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
  const selected = signal<Focus>();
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

  const colouredColumn = computed(() =>
    columnNamed("column" in scheme.value ? scheme.value.column : undefined),
  );
  const byColumn = computed(() => colouredColumn.value && colourByColumn(scheme.value, colouredColumn.value));
  /** Undefined while the colours stand for clusters. */
  const colouring = computed(() => byColumn.value ?? colourByCut(scheme.value, partition.value));
  const colours = computed(() => colouring.value?.shades ?? shadeByCluster(tree, partition.value, seniority));

  const matches = computed(() => {
    const [, name] = query.value.match(/^\s*cluster\s+(.*\S)/i) ?? [];
    const cluster = name === undefined ? -1 : partition.value.names.indexOf(name);
    if (cluster >= 0) return partition.value.membersOf(cluster);
    return query.value.trim() ? search(query.value) : undefined;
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
    return partition.value.membersOf(partition.value.clusters[focus.item]);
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
  /** Asks for the chain from the selected item to another. */
  const chainTo = (to: number) => {
    ends.value = { from: ends.value.from ?? itemOf(selected.value), to };
  };

  return {
    ...{ tree, metadata, outline, positions, longestLabel, search, heights, spacing },
    ...cutting,
    ...{ hovered, selected, select, query, step, ends, chainTo, framed, scheme, colourBy },
    ...{ colouredColumn, colouring, colours, shades, matches, chain, selectedItems, highlight },
  };
}
