import type { CondensedTree } from "@primlink/core";
import { max, min, sum } from "d3-array";
import { type HeightScale, isSquashed, scaleHeights } from "../height-scale.js";
import { NO_CLUSTER } from "../outline.js";
import { type Place, type Projection, project } from "../projection.js";
import { chooseBranches } from "./choose-branches.js";

/** A branch of the condensed tree as it is drawn: a bar that narrows as its items leave. */
export interface Bar extends Place {
  readonly children: Bar[];
  /** The height at which it starts. */
  readonly top: number;
  readonly size: number;
  /** The heights at which its items leave. The others go on into its children. */
  readonly exits: number[];
  readonly isChosen: boolean;
  /** The cluster that it is or lies within, or `NO_CLUSTER`. */
  readonly cluster: number;
  along: number;
  room: number;
}

/** What is drawn of a condensed tree, and where. */
export interface Icicle {
  /** Each before its children. */
  readonly bars: readonly Bar[];
  /** The width of one item. */
  readonly pitch: number;
  readonly projection: Projection;
  readonly scale: HeightScale;
}

/** The width of all the items together, and the least room of a tip. */
const FULL_WIDTH = 480;
const LEAST_ROOM = 17;
const GAP = 8;

export function arrangeIcicle(
  condensed: CondensedTree,
  options: { readonly branches: number; readonly scale: "auto" | "linear" | "log" },
): Icicle {
  const bars = toBars(condensed, chooseBranches(condensed, options.branches));
  const [root] = bars;
  const pitch = FULL_WIDTH / root.size;
  for (const bar of bars.toReversed()) {
    bar.room = Math.max(
      pitch * bar.size + GAP,
      sum(bar.children, (child) => child.room),
      LEAST_ROOM,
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
  const heights = Float64Array.from(landmarks).sort();
  const isLog = options.scale === "auto" ? isSquashed(heights) : options.scale === "log";
  const projection = project("vertical", root.room, 440);
  return { bars, pitch, projection, scale: scaleHeights(heights, projection.depth, isLog) };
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
    const cluster = isChosen ? clusters[branch] : (parent?.cluster ?? NO_CLUSTER);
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
