import type { CondensedTree } from "@primlink/core";
import { max, min, sum } from "d3-array";

/** A branch of the condensed tree as it is drawn: a bar that narrows as its items leave. */
export interface Bar {
  readonly children: Bar[];
  /** The height at which it starts. */
  readonly top: number;
  readonly size: number;
  /** The heights at which its items leave. The others go on into its children. */
  readonly exits: number[];
  readonly isChosen: boolean;
  /** The cluster that it is or lies within, or −1. */
  readonly cluster: number;
  /** Its middle, and the width that it and all below it have to themselves. */
  along: number;
  room: number;
}

/** The width of one item, that between bars, and the least that a bar has to itself. */
interface Spacing {
  readonly pitch: number;
  readonly gap: number;
  readonly leastRoom: number;
}

/**
 * Sets some branches of a condensed tree, given children first, side by side under their parents. It gives them each
 * before its children, and the rising heights that an axis must hold.
 */
export function layOutBars(
  condensed: CondensedTree,
  shown: readonly number[],
  { pitch, gap, leastRoom }: Spacing,
): { bars: readonly Bar[]; heights: Float64Array } {
  const bars = toBars(condensed, shown);
  const [root] = bars;
  for (const bar of bars.toReversed()) {
    bar.room = Math.max(
      pitch * bar.size + gap,
      sum(bar.children, (child) => child.room),
      leastRoom,
    );
  }
  root.along = root.room / 2;
  for (const { along, room, children } of bars) {
    const stretch = room / sum(children, (child) => child.room);
    let edge = along - room / 2;
    for (const child of children) {
      child.room *= stretch;
      child.along = edge + child.room / 2;
      edge += child.room;
    }
  }
  const landmarks = bars.flatMap(({ top, exits, children }) => [
    top,
    ...(children.length > 0 ? [] : [min(exits) ?? top]),
  ]);
  return { bars, heights: Float64Array.from(landmarks).sort() };
}

/** The items of a branch that is not shown go with the bar above it: to their own exits if that is a tip. */
function toBars(condensed: CondensedTree, shown: readonly number[]): Bar[] {
  const { parents, births, deaths, sizes, clusters, branches, exits } = condensed;
  const root = parents.length - 1;
  // The root has no start. Where it splits, a little of it is enough, or a few outliers would fill the page.
  const highest = shown.length > 1 ? 1.5 * deaths[root] : (max(exits) ?? 0);
  const bars = new Map<number, Bar>();
  for (const branch of shown.toReversed()) {
    const parent = bars.get(parents[branch]);
    const isChosen = clusters[branch] >= 0;
    const cluster = isChosen ? clusters[branch] : (parent?.cluster ?? -1);
    const top = parent ? births[branch] : highest;
    const bar = { children: [], top, size: sizes[branch], exits: [], isChosen, cluster, along: 0, room: 0 };
    bars.set(branch, bar);
    parent?.children.unshift(bar);
  }
  const drawnAs = new Int32Array(parents.length);
  for (let branch = root; branch >= 0; branch--)
    drawnAs[branch] = bars.has(branch) ? branch : drawnAs[parents[branch]];
  for (let item = 0; item < exits.length; item++) {
    const branch = drawnAs[branches[item]];
    const bar = bars.get(branch) as Bar;
    bar.exits.push(bar.children.length > 0 ? Math.max(exits[item], deaths[branch]) : exits[item]);
  }
  return [...bars.values()];
}
