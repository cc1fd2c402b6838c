import type { DendrogramData } from "@primlink/core";
import { median, range } from "d3-array";
import type { Projection } from "./projection.js";
import { relax } from "./relax.js";

/** Relaxing more items than this would keep the user waiting. */
const MOST_RELAXED = 1500;

/** Lays out the spanning tree by itself: from its centre, each branch gets an angle in proportion to its items. */
export function unfold({ order, heights, attachedTo }: DendrogramData): Projection {
  const size = order.length;
  const sizes = new Int32Array(size).fill(1);
  for (let position = size - 1; position > 0; position--)
    sizes[attachedTo[position]] += sizes[order[position]];
  // The items that carry more than half the tree form a chain from the first item to the centre.
  const chain = range(size).filter((position) => 2 * sizes[order[position]] > size);

  const x = new Float64Array(size);
  const y = new Float64Array(size);
  const freeAngles = new Float64Array(size);
  const lengthOf = edgeLengths(heights);
  const place = (item: number, anchor: number, carried: number, height: number) => {
    const wedge = (2 * Math.PI * carried) / size;
    freeAngles[item] = freeAngles[anchor];
    freeAngles[anchor] += wedge;
    x[item] = x[anchor] + lengthOf(height) * Math.cos(freeAngles[item] + wedge / 2);
    y[item] = y[anchor] + lengthOf(height) * Math.sin(freeAngles[item] + wedge / 2);
  };
  for (const position of chain.slice(1).reverse()) {
    place(attachedTo[position], order[position], size - sizes[order[position]], heights[position]);
  }
  for (let position = 1; position < size; position++) {
    const item = order[position];
    if (2 * sizes[item] <= size) place(item, attachedTo[position], sizes[item], heights[position]);
  }
  if (size <= MOST_RELAXED) {
    const springs = range(1, size).map((p) => ({
      source: attachedTo[p],
      target: order[p],
      length: lengthOf(heights[p]),
    }));
    relax(x, y, springs);
  }
  const caption = "Spread out, and not to scale: only the edges carry meaning.";
  return { name: "Unfolded", caption, x, y };
}

/** Logarithmic lengths, so that both an outbreak and the gap between lineages show in one picture. */
function edgeLengths(heights: Float64Array): (height: number) => number {
  const typical = median(heights.filter((height) => height > 0 && height < Infinity)) ?? 1;
  return (height) => 3 + 14 * Math.min(Math.log1p(height / typical), 8);
}
