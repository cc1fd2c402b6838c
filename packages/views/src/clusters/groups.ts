/** Items sorted by the group that each is in. */
export interface Groups {
  /** By group. */
  readonly sizes: Int32Array;
  /** A group's items, in input order. Group −1 holds those that are in none. */
  readonly membersOf: (group: number) => Int32Array;
}

/** Gathers the items of each group, given each item's group. A counting sort, since it runs at every drag. */
export function groupItems(groups: Int32Array): Groups {
  let count = 0;
  for (let item = 0; item < groups.length; item++) count = Math.max(count, groups[item] + 1);
  const sizes = new Int32Array(count + 1);
  for (let item = 0; item < groups.length; item++) sizes[groups[item] + 1]++;
  const ends = new Int32Array(count + 1);
  for (let at = 0; at < count; at++) ends[at + 1] = ends[at] + sizes[at];
  const sorted = new Int32Array(groups.length);
  for (let item = 0; item < groups.length; item++) sorted[ends[groups[item] + 1]++] = item;
  return {
    sizes: sizes.subarray(1),
    membersOf: (group) => sorted.subarray(ends[group + 1] - sizes[group + 1], ends[group + 1]),
  };
}
