import type { Frame } from "./frame.js";

const REACH = 16;

/** The item in view whose mark is nearest to the pointer, if one is within reach. */
export function pickItem(
  { box, xs, ys }: Frame,
  x: number,
  y: number,
  radiusOf: (item: number) => number = () => 0,
): number | undefined {
  let nearest: number | undefined;
  let least = REACH;
  for (let item = 0; item < xs.length; item++) {
    if (xs[item] < box.left || xs[item] > box.right || ys[item] < box.top || ys[item] > box.bottom) continue;
    const distance = Math.sqrt((xs[item] - x) ** 2 + (ys[item] - y) ** 2) - radiusOf(item);
    if (distance < least) [nearest, least] = [item, distance];
  }
  return nearest;
}
