import type { DendrogramData } from "@primlink/core";
import { median, pairs, range } from "d3-array";
import { fanOut } from "./fan-out.js";
import { level } from "./level.js";
import { mergeIdentical, UNIT_RADIUS } from "./node-tree.js";
import type { Projection } from "./projection.js";
import { relax } from "./relax.js";
import { shelve } from "./shelve.js";

/** Relaxing more nodes than this would keep the user waiting. */
const MOST_RELAXED = 1500;

/** Lays out the spanning tree by itself, with one node for the items at distance 0 from each other. */
export function unfold(tree: DendrogramData): Projection {
  const { nodes, anchors, heights, counts } = mergeIdentical(tree);
  const radii = counts.map((count) => UNIT_RADIUS * Math.sqrt(count));
  const lengthOf = edgeLengths(heights);
  const lengths = anchors.map((anchor, node) => radii[anchor] + lengthOf(heights[node]) + radii[node]);

  const firsts = range(anchors.length).filter((node) => anchors[node] < 0);
  const pieces = pairs([...firsts, anchors.length]).map(([start, end]) => {
    const piece = {
      anchors: anchors.slice(start, end).map((anchor) => anchor - start),
      lengths: lengths.slice(start, end),
      radii: radii.slice(start, end),
    };
    const isRelaxed = anchors.length <= MOST_RELAXED && end - start > 2;
    const places = isRelaxed ? relax(piece, fanOut(piece)) : fanOut(piece, true);
    return { ...piece, ...level(places) };
  });
  if (pieces.length > 1) shelve(pieces);

  const byItem = (axis: "x" | "y") => {
    const byNode = pieces.flatMap((piece) => [...piece[axis]]);
    return Float64Array.from(nodes, (node) => byNode[node]);
  };
  const merging =
    anchors.length < nodes.length ? " Items at distance 0 share a node, sized by their count." : "";
  const caption = `Not to scale: zoom in for the distances.${merging}`;
  return { name: "Unfolded", caption, x: byItem("x"), y: byItem("y"), nodes };
}

/** Logarithmic lengths, so that both an outbreak and the gap between lineages show in one picture. */
function edgeLengths(heights: readonly number[]): (height: number) => number {
  const typical = median(heights.filter((height) => height > 0 && height < Infinity)) ?? 1;
  return (height) => 3 + 14 * Math.min(Math.log1p(height / typical), 8);
}
