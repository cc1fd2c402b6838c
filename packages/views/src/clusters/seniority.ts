import { largestFirst } from "./largest-first.js";
import { leafSlot, type Outline } from "./outline.js";

/**
 * Ranks the items by the largest node they lead, where a node's leader is that of its larger side. A cluster
 * takes its hue from its most senior item, so it keeps that hue while the cut moves and it sheds or gains.
 */
export function seniorityOf({ parents, starts, ends, downward }: Outline, order: Int32Array): Int32Array {
  const led = new Int32Array(parents.length);
  for (const slot of downward) {
    const parent = parents[slot];
    const size = ends[slot] - starts[slot];
    const siblingSize = ends[parent] - starts[parent] - size;
    const leads = parent > 0 && (size > siblingSize || (size === siblingSize && slot < parent));
    led[slot] = leads ? led[parent] : size;
  }
  const seniority = new Int32Array(order.length);
  largestFirst(order.map((_, position) => led[leafSlot(position)])).forEach((position, rank) => {
    seniority[order[position]] = rank;
  });
  return seniority;
}
