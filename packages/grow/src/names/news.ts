import type { News } from "../history/history.js";

/** Some news for items that are numbered anew. `numbers` has each one's new index, or −1 to leave it out. */
export function renumberNews({ changes, newItems }: News, numbers: Int32Array): News {
  const renumber = (items: readonly number[]) =>
    items.map((item) => numbers[item]).filter((item) => item >= 0);
  return {
    ...(changes && {
      changes: changes.map((row) => (row.bridges ? { ...row, bridges: renumber(row.bridges) } : row)),
    }),
    ...(newItems && { newItems: renumber(newItems).sort((a, b) => a - b) }),
  };
}

/** For each of `size` items, its place in a list, or −1. */
export function placesIn(items: ArrayLike<number>, size: number): Int32Array {
  const places = new Int32Array(size).fill(-1);
  for (let place = 0; place < items.length; place++) if (items[place] >= 0) places[items[place]] = place;
  return places;
}
