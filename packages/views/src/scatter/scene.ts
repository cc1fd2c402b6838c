import type { DendrogramData } from "@primlink/core";
import type { Groups } from "../clusters/groups.js";
import { UNIT_RADIUS } from "../projection/node-tree.js";
import type { Projection } from "../projection/projection.js";
import type { Frame } from "./frame.js";
import { thinEdges, thinItems } from "./thin-marks.js";

/** A frame with the marks that show in it. None of this depends on the cut or the colours. */
export interface Scene extends Frame {
  readonly items: readonly number[];
  /** By position in Prim's order. */
  readonly edges: readonly number[];
  /** Of the mark of a single item, in pixels. */
  readonly radius: number;
  /** How strongly the edges between clusters show. They say little on a map, and may cross all of it. */
  readonly strength: number;
  /** All the items that an item's mark stands for, where nodes are merged. */
  readonly twinsOf?: (item: number) => Int32Array;
  readonly radiusOf: (item: number) => number;
}

/** Past this, nodes stop growing with the zoom, so that the edges between them open up. */
const LARGEST_UNIT = 7;

/** Chooses the marks of a frame, and their size. `merged` has the items of each of the projection's nodes. */
export function sceneOf(
  frame: Frame,
  tree: DendrogramData,
  { isMap, nodes }: Projection,
  merged?: Groups,
): Scene {
  const { x, box } = frame;
  const marks = {
    ...frame,
    items: thinItems(frame, 0.5),
    edges: thinEdges(frame, tree, isMap),
    strength: isMap ? 0.22 : 0.85,
  };
  if (!nodes || !merged) {
    const roomPerItem = Math.sqrt(((box.right - box.left) * (box.bottom - box.top)) / marks.items.length);
    const radius = Math.max(0.5, Math.min(0.62 * Math.sqrt(roomPerItem) - 0.55, isMap ? 3 : 4.5));
    return { ...marks, radius, radiusOf: () => radius };
  }
  const toScale = x(UNIT_RADIUS) - x(0);
  const radius = Math.min(Math.max(toScale, marks.items.length > 2000 ? 0.5 : 1.6), LARGEST_UNIT);
  const unit = Math.min(toScale, radius);
  return {
    ...{ ...marks, radius },
    twinsOf: (item) => merged.membersOf(nodes[item]),
    radiusOf: (item) => Math.max(radius, Math.max(unit, 0.6 * radius) * Math.sqrt(merged.sizes[nodes[item]])),
  };
}
