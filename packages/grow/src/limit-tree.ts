import {
  type Cut,
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  type DendrogramData,
  isCut,
  type Naming,
  type Partition,
  PrimlinkError,
  partition,
  type Remark,
  titleOfCut,
} from "@primlink/core";
import { isByHeight } from "./history/titles.js";
import { limitNames } from "./names/limit-names.js";
import { placesIn } from "./names/news.js";
import { spellCut, warning } from "./phrases.js";

/** The result of `limitTree`. */
export interface LimitedTree {
  readonly tree: Dendrogram;
  /** To use in place of those that were given. They have the same titles. */
  readonly cuts: readonly CutOptions[];
  readonly remarks: readonly Remark[];
}

/**
 * A tree of just some of a tree's items, in input order. Each cut keeps the clusters and names that it has in the
 * whole, and the changes and sizes of whole clusters. Items that the spanning tree links only through others join at
 * Infinity. With `divideAnew`, the part is cut as a tree of its own, and keeps only lasting names at a height.
 */
export function limitTree(
  whole: Dendrogram,
  items: ArrayLike<number>,
  cuts: readonly CutOptions[],
  { divideAnew = false }: { readonly divideAnew?: boolean } = {},
): LimitedTree {
  const chosen = Int32Array.from(new Set(Array.from(items))).sort();
  if (!(chosen[0] >= 0 && chosen[chosen.length - 1] < whole.size)) {
    throw new PrimlinkError("BAD_OPTION", `limitTree takes one or more items, from 0 to ${whole.size - 1}.`);
  }
  const data = restrict(whole, chosen);
  const part = createDendrogram(data);
  const names: Record<string, Naming> = {};
  const remarks: Remark[] = [];
  const limited = cuts.map((cut) => {
    const lasting = whole.names?.[titleOfCut(cut)];
    if (divideAnew && !(lasting && isByHeight(cut))) {
      if (lasting?.changes) remarks.push(dividedAnew(cut));
      return cut;
    }
    const parted = partition(whole, cut);
    const naming = limitNames(parted, chosen);
    names[parted.title] = naming;
    const isKept = isByHeight(cut) && partition(part, cut).names.length === naming.names.length;
    return isKept ? cut : fix(cut, parted, chosen);
  });
  const named = Object.keys(names).length > 0 ? { ...data, names } : data;
  return {
    tree: createDendrogram(divideAnew ? named : withCeiling(named, whole, limited)),
    cuts: limited,
    remarks,
  };
}

/** The edges among some items. Each piece that they form is still in Prim's order, so the pieces stand in a row. */
function restrict(whole: Dendrogram, chosen: Int32Array): DendrogramData {
  const { order, heights, attachedTo, cores } = whole;
  const places = placesIn(chosen, whole.size);
  const positions = order.map((_, position) => position).filter((position) => places[order[position]] >= 0);
  // A piece goes by its first position.
  const pieces = new Int32Array(whole.size);
  for (const p of positions) pieces[order[p]] = places[attachedTo[p]] >= 0 ? pieces[attachedTo[p]] : p;
  positions.sort((p, q) => pieces[order[p]] - pieces[order[q]] || p - q);
  const isFirst = (p: number) => pieces[order[p]] === p;
  const start = places[order[positions[0]]];
  return {
    ...whole,
    order: positions.map((p) => places[order[p]]),
    heights: Float64Array.from(positions, (p) => (isFirst(p) ? Infinity : heights[p])).fill(0, 0, 1),
    attachedTo: positions.map((p) => (isFirst(p) ? start : places[attachedTo[p]])).fill(-1, 0, 1),
    labels: Array.from(chosen, (item) => whole.labelOf(item)),
    cores: cores && Float64Array.from(chosen, (item) => cores[item]),
    names: undefined,
    history: undefined,
  };
}

/** Pieces at Infinity would give wrong clusters above the highest cut, so a ceiling there refuses to. */
function withCeiling(data: DendrogramData, whole: Dendrogram, cuts: readonly CutOptions[]): DendrogramData {
  if (cuts.some(isCut)) return { ...data, maxHeight: undefined };
  const maxHeight = Math.min(Math.max(...cuts.map(({ height = 0 }) => height)), whole.maxHeight ?? Infinity);
  if (!Number.isFinite(maxHeight) || !data.heights.includes(Infinity)) return data;
  const cap = (height: number) => (height > maxHeight ? Infinity : height);
  const capped = { ...data, maxHeight, heights: data.heights.map(cap), cores: data.cores?.map(cap) };
  // What now hangs at Infinity hangs from the first item, as under any ceiling.
  return {
    ...capped,
    attachedTo: data.attachedTo.map((item, p) => (capped.heights[p] < Infinity ? item : data.order[0])),
  };
}

/** A cut that gives some items the clusters that they have in the whole. */
function fix(cut: CutOptions, { clusters, columns }: Partition, chosen: Int32Array): Cut {
  const numbers = new Map([[-1, -1]]);
  for (const item of chosen) if (!numbers.has(clusters[item])) numbers.set(clusters[item], numbers.size - 1);
  const pick = ([name, values]: [string, Float64Array]) => [
    name,
    Float64Array.from(chosen, (item) => values[item]),
  ];
  const division = {
    clusters: chosen.map((item) => numbers.get(clusters[item]) as number),
    columns: columns && Object.fromEntries(Object.entries(columns).map(pick)),
  };
  const { k, height, minSize, noise } = cut;
  return {
    name: "",
    options: { k, height, minSize, noise: noise || undefined },
    ...cut,
    divide: () => division,
  };
}

function dividedAnew(cut: CutOptions): Remark {
  const text = `At ${spellCut(cut)}, this part of the tree is divided anew. Its clusters are not those of the whole, so they have no lasting names, and count as new in the changes.`;
  return warning("DIVIDED_ANEW", text);
}
