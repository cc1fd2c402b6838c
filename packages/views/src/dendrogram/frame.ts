import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { ZoomTransform } from "d3-zoom";
import type { Exploration } from "../exploration.js";
import { formatHeight } from "../numerals.js";
import type { Box } from "../plot/viewport.js";
import { type HeightScale, heightScale, type Spacing } from "./height-scale.js";
import { type Branches, thinBranches } from "./thin-branches.js";

/** Where everything goes in the dendrogram's canvas: the tree, its labels, and under them the bars. */
export interface Frame {
  /** From a place along Prim's order to pixels. The tree and the bars share it. */
  readonly x: ScaleLinear<number, number>;
  /** The width of a leaf. */
  readonly pitch: number;
  readonly tree: Box;
  readonly treeY: HeightScale;
  /** Undefined while the leaves are too narrow for labels. */
  readonly labels: Box | undefined;
  readonly bars: Box;
  readonly barY: HeightScale;
  readonly branches: Branches;
}

/** The height of the band of cluster colours under the leaves. */
export const BAND = 9;
/** About how wide a letter of a label is. */
export const LETTER_WIDTH = 6.5;
const BARS_HEADING = 42;
const LABEL_PITCH = 7;

/** Lays out a canvas. None of this depends on the cut, so dragging the cut only recolours. */
export function frameOf(
  exploration: Exploration,
  box: Box,
  transform: ZoomTransform,
  spacing: Spacing,
): Frame {
  const {
    outline,
    heights,
    tree: { size },
  } = exploration;
  const x = transform.rescaleX(scaleLinear([0, size], [box.left, box.right]));
  const pitch = x(1) - x(0);
  const height = box.bottom - box.top;
  const bars = { ...box, top: box.bottom - Math.round(Math.min(0.2 * height, 130)) };
  // The room for labels opens gradually, so that the tree does not jump during a zoom.
  const room = Math.min(12 + LETTER_WIDTH * exploration.longestLabel, height / 5);
  const opening = scaleLinear([0.8 * LABEL_PITCH, LABEL_PITCH], [0, room]).clamp(true);
  const labelsEnd = bars.top - BARS_HEADING;
  const tree = { ...box, bottom: labelsEnd - BAND - Math.round(opening(pitch)) };
  const labels =
    pitch >= LABEL_PITCH ? { ...box, top: tree.bottom + BAND + 5, bottom: labelsEnd + 6 } : undefined;
  const infinity = formatHeight(exploration.tree, Infinity);
  const [treeY, barY] = [tree, bars].map(({ bottom, top }) =>
    heightScale(heights, spacing, [bottom, top], { infinity }),
  );
  const branches = thinBranches(outline, x.domain(), Math.ceil(box.right - box.left), treeY);
  return { x, pitch, tree, treeY, labels, bars, barY, branches };
}

/** The positions in view: the first, and the one after the last. */
export function visiblePositions({ x }: Frame, size: number): [start: number, end: number] {
  const [first, last] = x.domain();
  return [Math.max(0, Math.floor(first)), Math.min(size, Math.ceil(last))];
}
