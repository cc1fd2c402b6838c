import type { Dendrogram } from "@primlink/core";
import { type HeightScale, isSquashed, scaleHeights } from "@primlink/drawing";
import { max, sum } from "d3-array";
import { GREY, INK } from "../colours.js";
import type { Outline } from "../outline.js";
import { type Layout, type Place, type Projection, project } from "../projection.js";
import { FONT_SIZE } from "../text.js";
import { chooseColours } from "./choose-colours.js";
import { chooseSplits } from "./choose-splits.js";
import { type Branch, condense } from "./condense.js";

/** What is drawn, and where. */
export interface Figure {
  readonly tree: Dendrogram;
  readonly outlines: readonly Outline[];
  /** Each before its children. */
  readonly branches: readonly Branch[];
  /** The branches without children, from first to last. */
  readonly tips: readonly Branch[];
  readonly projection: Projection;
  readonly scale: HeightScale;
  placeOf(branch: Branch): Place;
  colourOf(cluster: number): string;
}

export interface ArrangeOptions {
  readonly layout: Layout;
  readonly scale: "auto" | "linear" | "log";
  readonly maxLeaves: number;
  readonly branches: number;
  readonly labels: boolean;
}

export function arrange(tree: Dendrogram, outlines: readonly Outline[], options: ArrangeOptions): Figure {
  const colouring = outlines.at(0);
  const isCollapsed = tree.size > options.maxLeaves;
  const splitCount = Math.min(options.branches, options.maxLeaves) - 1;
  const branches = condense(
    tree,
    isCollapsed ? chooseSplits(tree, splitCount, colouring) : undefined,
    colouring,
  );
  const tips = branches.filter((branch) => branch.kind !== "fork");

  const lines = countLines(tips);
  const projection = project(options.layout, chooseBreadth(sum(lines), options));
  const places = spread(branches, tips, lines, projection.breadth);

  const heights = Float64Array.from(branches, (branch) => branch.height).sort();
  const isLog = options.scale === "auto" ? isCollapsed && isSquashed(heights) : options.scale === "log";
  const colours = colouring && chooseColours(tips, colouring);
  return {
    tree,
    outlines,
    branches,
    tips,
    projection,
    scale: scaleHeights(heights, projection.depth, isLog),
    placeOf: (branch) => places.get(branch) as Place,
    colourOf: (cluster) => (colours ? (colours.get(cluster) ?? GREY) : INK),
  };
}

/** Each tip gets a line of text, and a wedge up to four, by its size. */
function countLines(tips: readonly Branch[]): number[] {
  const largest = max(tips, (tip) => (tip.kind === "wedge" ? tip.size : 1)) ?? 1;
  return tips.map((tip) => (tip.kind === "wedge" ? 1 + (3 * tip.size) / largest : 1));
}

/** Labels need a line each. A few tips are set wider apart, and without labels many can share a page. */
function chooseBreadth(lines: number, { layout, labels }: ArrangeOptions): number {
  const needed = (FONT_SIZE + 1) * lines;
  const airy = Math.min((layout === "vertical" ? 64 : 28) * lines, 480);
  return Math.max(labels ? needed : Math.min(needed, 960), airy);
}

/** Sets the tips side by side, and each fork midway between its children. */
function spread(
  branches: readonly Branch[],
  tips: readonly Branch[],
  lines: readonly number[],
  breadth: number,
) {
  const places = new Map<Branch, Place>();
  const pitch = breadth / sum(lines);
  let edge = 0;
  for (const [index, tip] of tips.entries()) {
    const room = pitch * lines[index];
    places.set(tip, { along: edge + room / 2, room });
    edge += room;
  }
  for (const fork of branches.filter((branch) => branch.kind === "fork").reverse()) {
    places.set(fork, { along: sum(fork.children, (child) => places.get(child)?.along) / 2, room: 0 });
  }
  return places;
}
