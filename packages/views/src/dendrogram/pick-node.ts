import { least } from "d3-array";
import { leafSlot } from "../clusters/outline.js";
import type { Exploration } from "../exploration.js";
import type { Focus } from "../focus.js";
import type { Frame } from "./frame.js";

const REACH = 5;

/** What is under the pointer: the branch whose crossbar it touches, or else the leaf in its column. */
export function pickNode(
  { tree, outline }: Exploration,
  frame: Frame,
  x: number,
  y: number,
): Focus | undefined {
  const { parents, heights } = outline;
  const position = Math.floor(frame.x.invert(x));
  if (x < frame.tree.left || x > frame.tree.right || position < 0 || position >= tree.size) return undefined;
  const leaf: Focus = { kind: "item", item: tree.order[position] };
  if (y > frame.tree.bottom - REACH) return leaf;

  const offBy = (slot: number) => Math.abs(frame.treeY(heights[parents[slot]]) - y);
  const touched = frame.branches.crossbars.filter((slot) => {
    const ends = [frame.x(slot / 2), frame.x(parents[slot] / 2)];
    return offBy(slot) <= REACH && x >= Math.min(...ends) - 1 && x <= Math.max(...ends) + 1;
  });
  const nearest = least(touched, offBy);
  if (nearest !== undefined) return { kind: "branch", slot: parents[nearest] };
  return y >= frame.treeY(heights[parents[leafSlot(position)]]) ? leaf : undefined;
}
